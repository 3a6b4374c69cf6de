import { setTimeout } from 'node:timers/promises';
import type { IsccError } from '@iscc-kit/codec';
import { toIsccError } from '../connection.ts';

const PAUSE_MILLISECONDS = { first: 50, most: 2000 };

/** A worker's contact with its database: it waits out failures, and says so once for each spell. */
export class Contact {
  /** By `performance.now()`. */
  lastFailure = -Infinity;
  /** Set once a statement has been given up. */
  abandoned?: IsccError;
  #patience = Infinity;
  #waiting = 0;
  readonly #name: string;
  readonly #notify: (message: string) => void;

  constructor(name: string, notify: (message: string) => void) {
    this.#name = name;
    this.#notify = notify;
  }

  /** From now on, a statement that has failed for so long is given up. */
  giveUpAfter(seconds: number): void {
    this.#patience = seconds * 1000;
  }

  /** Repeats `work` for as long as its error `passes`: by default, while the server is away. */
  async persist<T>(
    work: () => Promise<T>,
    passes = (error: IsccError) => error.code === 'DATABASE_UNAVAILABLE',
  ): Promise<T> {
    const start = performance.now();
    let hasWaited = false;
    try {
      for (let pause = PAUSE_MILLISECONDS.first; ; pause *= 2) {
        try {
          const result = await work();
          if (hasWaited && this.#waiting === 1) this.#notify(`${this.#name}: It answers again.`);
          return result;
        } catch (cause) {
          const error = toIsccError(this.#name, cause);
          if (!passes(error)) throw error;
          this.lastFailure = performance.now();
          if (this.abandoned || this.lastFailure - start > this.#patience)
            throw (this.abandoned = error);
          if (!hasWaited && this.#waiting++ === 0) this.#notify(`${error.message} Trying again.`);
          hasWaited = true;
        }
        await setTimeout(Math.min(pause, PAUSE_MILLISECONDS.most));
      }
    } finally {
      if (hasWaited) this.#waiting--;
    }
  }

  /** For what no job is to blame for: it repeats after any error, and never throws. */
  readonly insist = <T>(work: () => Promise<T>): Promise<T | undefined> =>
    this.persist(work, () => true).catch(() => undefined);
}
