/** The parts of a file, from a worker to its caller. */
import { IsccError } from '@iscc-kit/codec';
import { abortError } from '@iscc-kit/codec/check';
import { partPath, type IdentifyOptions, type PartOutcome, type Source } from 'iscc-kit';
import { Backlog } from './backlog.ts';
import { checkCallOptions, type Calls } from './calls.ts';
import { labelOf } from './hand-over.ts';
import { INSIDE_TASK } from './task.ts';
import { type SentOutcome } from './messages.ts';

/** How a worker ends whose decoder crashes, or blocks it. */
const isWorkersEnd = (error: unknown): error is IsccError =>
  error instanceof IsccError &&
  (error.code === 'PLUGIN_FAILED' || error.option === 'limits.seconds');

/** A part that ends its worker costs only itself: a new worker goes on after it. A stream can't be read again for that. */
async function fill(
  backlog: Backlog<SentOutcome>,
  calls: Calls,
  source: Source,
  options: IdentifyOptions,
) {
  const { onPart, ...rest } = options;
  const isStream = Symbol.asyncIterator in Object(source);
  let current: string | undefined;
  function onOutcome(outcome: SentOutcome) {
    current = (outcome.result ?? outcome.error) ? undefined : outcome.part;
    return current === undefined ? backlog.add(outcome) : onPart?.(current);
  }
  for (let { resumeAfter } = options; ;) {
    try {
      return await calls.run(INSIDE_TASK, source, { ...rest, resumeAfter, onOutcome });
    } catch (error) {
      if (current === undefined || isStream || !isWorkersEnd(error)) throw error;
      backlog.add({ part: current, error: error.toJSON() });
      [resumeAfter, current] = [current, undefined];
    }
  }
}

export async function* identifyInside(
  calls: Calls,
  source: Source,
  options: unknown,
): AsyncGenerator<PartOutcome, void, void> {
  checkCallOptions(options);
  const label = labelOf(source, options.filename);
  const stop = new AbortController();
  const forward = () => stop.abort(options.signal?.reason);
  if (options.signal?.aborted) forward();
  options.signal?.addEventListener('abort', forward);

  const backlog = new Backlog<SentOutcome>(calls.scratch);
  const work = fill(backlog, calls, source, { ...options, signal: stop.signal });
  void work.catch(() => {}).then(() => backlog.end());
  try {
    for await (const { part, result, error } of backlog) {
      if (stop.signal.aborted) throw abortError(stop.signal);
      // The worker may know the file only by the name of a copy.
      const subject = label === undefined ? part : partPath(label, part);
      const outcome = error ? { error: IsccError.from(error, { subject }) } : { result: result! };
      yield part === undefined ? outcome : { part, ...outcome };
    }
    await work;
  } finally {
    options.signal?.removeEventListener('abort', forward);
    stop.abort();
  }
}
