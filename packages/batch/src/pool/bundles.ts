/** Hands light files to a worker several at a time. For a small text, the messages cost more than its code. */
import { statSync } from 'node:fs';
import { IsccError } from '@iscc-kit/codec';
import type { IdentifyOptions, Progress, Source } from 'iscc-kit';
import { toSource } from '../paths.ts';
import { KIT_TASKS, type Task } from './task.ts';

const MOST_FILES = 64;
const SMALL_BYTES = 2 ** 18;
/** For a file that is `light`, and for a `bundle`: a worker leaves the files that it hasn't begun by then. */
const MILLISECONDS = { light: 10, bundle: 100 };

type Method = 'identify' | 'sum';
type Done = { result: unknown; progress: Progress | undefined } | undefined;

interface Bundle extends Pick<IdentifyOptions, 'limits' | 'signal'> {
  readonly method: Method;
  readonly files: readonly { path: string; options: IdentifyOptions }[];
}

function isSmallFile(path: string): boolean {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() && stats.size <= SMALL_BYTES;
  } catch {
    return false;
  }
}

/** A file that it leaves has no result. Any error is that of the whole bundle. */
export const BUNDLE_TASK: Task<Bundle, Done[]> = {
  name: 'bundle',
  async run(kit, _, { method, files }) {
    const end = performance.now() + MILLISECONDS.bundle;
    const all: Done[] = [];
    for (const { path, options } of files) {
      let progress: Progress | undefined;
      const onProgress = (latest: Progress) => (progress = latest);
      const isDue = performance.now() < end && isSmallFile(path);
      all.push(
        isDue
          ? { result: await kit[method](path, { threads: 1, ...options, onProgress }), progress }
          : undefined,
      );
    }
    return all;
  },
};

type Call = <Options, Result>(
  task: Task<Options, Result>,
  source: Source,
  options: Options,
) => Promise<Result>;

/**
 * For the files of one run, which share a signal. Whatever a bundle leaves or fails on is read again by itself, so
 * every error is found in the usual way, and a crash costs only the file that causes it.
 */
export class Bundler {
  /** How many files go together just now. */
  size = 1;
  readonly #call: Call;
  readonly #method: Method;
  #open?: { files: Bundle['files'][number][]; done: Promise<Done[]>; send: () => void };

  constructor(call: Call, method: Method) {
    this.#call = call;
    this.#method = method;
  }

  async #send(bundle: Bundle): Promise<Done[]> {
    try {
      // Relative paths start from the folder that is given as the source.
      const all = await this.#call(BUNDLE_TASK, '.', bundle);
      this.size = all.every(Boolean)
        ? Math.min(MOST_FILES, this.size + 2)
        : Math.ceil(this.size / 2);
      return all;
    } catch (error) {
      if (!(error instanceof IsccError)) throw error;
      this.size = 1;
      return [];
    }
  }

  /** A file that is done at once starts the bundling. */
  async #alone(source: Source, options: IdentifyOptions): Promise<unknown> {
    const start = performance.now();
    const result = await this.#call(
      KIT_TASKS[this.#method] as Task<IdentifyOptions, unknown>,
      source,
      options,
    );
    if (performance.now() - start < MILLISECONDS.light) this.size = Math.max(2, this.size);
    return result;
  }

  /** It goes when it is full, or when no more files come at once. */
  #begin({ limits, signal }: IdentifyOptions) {
    const files: Bundle['files'][number][] = [];
    let release = () => {};
    const done = new Promise<void>((go) => (release = go)).then(() =>
      this.#send({ method: this.#method, files, limits, signal }),
    );
    const send = () => {
      if (this.#open?.files === files) this.#open = undefined;
      release();
    };
    setTimeout(send, 2);
    return { files, done, send };
  }

  async run(source: Source, all: IdentifyOptions): Promise<unknown> {
    const { signal: _, onProgress, ...options } = all;
    const isPlain = typeof source === 'string' && toSource(source) === source && !options.onText;
    if (this.size > 1 && isPlain) {
      const bundle = (this.#open ??= this.#begin(all));
      const at = bundle.files.push({ path: source, options }) - 1;
      if (bundle.files.length >= this.size) bundle.send();
      const done = (await bundle.done)[at];
      if (done?.progress) onProgress?.(done.progress);
      if (done) return done.result;
    }
    return this.#alone(source, all);
  }
}
