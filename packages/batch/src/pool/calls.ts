/** The calls that a pool has taken on, from their source to their result. */
import { statSync } from 'node:fs';
import { IsccError } from '@iscc-kit/codec';
import { checkObject, invalidArgument } from '@iscc-kit/codec/check';
import type { Source } from 'iscc-kit';
import { Workers } from './workers.ts';
import { handOver, labelOf } from './hand-over.ts';
import type { Order } from './messages.ts';
import { Scratch } from './scratch.ts';
import type { Settings } from './settings.ts';
import { THREADED_TASKS, type AnyTask } from './task.ts';
import type { Caller } from './worker.ts';

/** The options that a pool acts on. The rest are the task's. */
export type CallOptions = Partial<Caller> & Order['options'];

export function checkCallOptions(options: unknown): asserts options is CallOptions {
  checkObject('options', options);
  const { signal, onProgress, onText } = options as CallOptions;
  if (signal !== undefined && !('throwIfAborted' in Object(signal))) {
    throw invalidArgument('signal', 'an AbortSignal', signal);
  }
  for (const [name, value] of Object.entries({ onProgress, onText })) {
    if (value !== undefined && typeof value !== 'function')
      throw invalidArgument(name, 'a function', value);
  }
}

/** Below this, starting a thread takes about as long as it saves. */
const LARGE_BYTES = 2 ** 27;

function isLargeFile(source: Order['source']): boolean {
  try {
    return typeof source === 'string' && statSync(source).size >= LARGE_BYTES;
  } catch {
    // The worker says what is wrong with it.
    return false;
  }
}

const CLOSED = 'The pool is closed.';

export class Calls {
  readonly #settings: Settings;
  readonly scratch: Scratch;
  readonly #workers: Workers;
  readonly #open = new Map<AbortController, Promise<unknown>>();
  #isClosed = false;
  #largeFiles = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
    const early = settings.early?.take();
    this.scratch = early?.scratch ?? new Scratch();
    this.#workers = new Workers(settings, this.scratch, early?.started);
    process.on('exit', this.#cleanUp);
  }

  readonly #cleanUp = () => {
    void this.#workers.stop();
    this.scratch.removeAll();
  };

  checkRoom(): void {
    const { jobs, queue } = this.#settings;
    if (this.#open.size < jobs + queue) return;
    const reason = `The pool is busy, with ${queue} calls waiting. Try again later.`;
    throw new IsccError('BUSY', reason, { remedy: 'Let more wait', option: 'queue' });
  }

  async run(task: AnyTask, source: Source, options: unknown): Promise<unknown> {
    if (this.#isClosed) throw new IsccError('INVALID_ARGUMENT', CLOSED);
    checkCallOptions(options);
    const { signal: given } = options;
    const controller = new AbortController();
    const forward = () => controller.abort(given?.reason);
    if (given?.aborted) forward();
    given?.addEventListener('abort', forward);
    const work = this.#work(task, source, { ...options, signal: controller.signal });
    this.#open.set(controller, work);
    try {
      return await work;
    } finally {
      this.#open.delete(controller);
      given?.removeEventListener('abort', forward);
    }
  }

  async #work(task: AnyTask, source: Source, call: CallOptions & Caller) {
    const { signal, onProgress, onText, onOutcome, ...options } = call;
    const caller = { signal, onProgress, onText, onOutcome };
    const named = (error: unknown): never => {
      if (!(error instanceof IsccError)) throw error;
      throw IsccError.from(error, { subject: labelOf(source, options.filename) });
    };
    const { streamBytes } = this.#settings;
    const handover = { filename: options.filename, signal, streamBytes, scratch: this.scratch };
    const { labels, copy, filename, ...place } = await handOver(source, handover).catch(named);
    const order: Order = {
      task: task.name,
      module: task.module,
      ...place,
      options: filename === undefined ? options : { ...options, filename },
      wantsProgress: Boolean(onProgress),
      wantsText: Boolean(onText),
      wantsOutcomes: Boolean(onOutcome),
    };
    const isShared = THREADED_TASKS.has(task) && options.threads === undefined;
    const isLarge = isShared && this.#settings.jobs > 1 && isLargeFile(place.source);
    if (isLarge) this.#largeFiles++;
    // The workers share the cores. A large file outlasts the files around it, so it gets theirs too.
    const share = () => (isLarge ? Math.ceil(this.#settings.jobs / this.#largeFiles) : 1);
    const orderNow = () =>
      isShared ? { ...order, options: { ...order.options, threads: share() } } : order;
    try {
      const ending = await this.#workers
        .withWorker(signal, (worker) => worker.run(orderNow(), caller))
        .catch(named);
      if ('failure' in ending) named(ending.failure);
      const { error } = ending;
      const [theirs, ours] = labels;
      if (error) throw IsccError.from(error, error.subject === theirs ? { subject: ours } : {});
      return ending.result;
    } finally {
      if (isLarge) this.#largeFiles--;
      if (copy) await this.scratch.remove(copy);
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    for (const controller of this.#open.keys()) controller.abort(new IsccError('ABORTED', CLOSED));
    await Promise.allSettled(this.#open.values());
    await this.#workers.stop();
    process.off('exit', this.#cleanUp);
    this.scratch.removeAll();
  }
}
