import { existsSync, readFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import type { Guess } from '../segments.ts';

export interface Guessed {
  readonly segment: Uint8Array<ArrayBuffer>;
  readonly guess?: Guess;
}

/** One at work and the rest waiting, so that the thread isn't idle until we next look. */
const QUEUE_LENGTH = 3;

/** Whether this module lies in a package of ours. The files beside anyone else's bundle are not ours to start. */
function isInOurPackage(): boolean {
  const manifest = ['./', '../', '../../']
    .map((folder) => new URL(`${folder}package.json`, import.meta.url))
    .find((url) => existsSync(url));
  if (!manifest) return false;
  const { name = '' } = JSON.parse(readFileSync(manifest, 'utf8')) as { name?: string };
  return name.startsWith('@iscc-kit/');
}

/** A thread that guesses chunks. It has no state, serves every hasher and keeps no process alive. */
export class Helper {
  readonly #waiting: { resolve(reply: Guessed): void; reject(error: unknown): void }[] = [];
  /** Set once it has started. A thread that never does, as in a bundle, only costs speed. */
  #worker?: Worker;

  constructor() {
    try {
      if (!isInOurPackage()) return;
      // The host's flags, such as --input-type, aren't meant for this thread.
      const worker = new Worker(new URL('segment-worker.js', import.meta.url), { execArgv: [] });
      worker.on('message', (reply: Guessed | 'ready') => {
        if (reply === 'ready') this.#worker = worker;
        else this.#waiting.shift()?.resolve(reply);
        if (this.#waiting.length === 0) worker.unref();
      });
      worker.on('error', (error) => {
        this.#worker = undefined;
        for (const task of this.#waiting.splice(0)) task.reject(error);
      });
      worker.unref();
    } catch {
      // Threads are forbidden here, or this is a CommonJS bundle, which has no `import.meta`.
    }
  }

  get hasRoom(): boolean {
    return this.#worker !== undefined && this.#waiting.length < QUEUE_LENGTH;
  }

  /** The segment's memory moves to the thread, and comes back with the reply. */
  guess(segment: Uint8Array<ArrayBuffer>): Promise<Guessed> {
    this.#worker?.ref();
    this.#worker?.postMessage(segment, [segment.buffer]);
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }
}
