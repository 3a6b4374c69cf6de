import { setTimeout } from 'node:timers/promises';
import { IsccError } from '@iscc-kit/codec';
import { toIsccError, isUnreachable } from '../errors.ts';

const PAUSE_MILLISECONDS = { first: 50, most: 2000 };

/** More than a pool has connections, each of which may have died unnoticed. */
const MOST_TRIES = 12;

const isUnavailable = (error: unknown) =>
  error instanceof IsccError && error.code === 'DATABASE_UNAVAILABLE';

export interface ContactOptions {
  /** No pause is longer than this. */
  readonly beatMilliseconds: number;
  readonly onNotice: (message: string) => void;
  /** Called when the worker can't go on. */
  readonly onAbandon: () => void;
}

/** A worker's contact with its database: it waits out failures, and says so once for each spell. */
export class Contact {
  /** By `performance.now()`. */
  lastFailure = -Infinity;
  /** Why the worker can't go on. */
  abandoned?: IsccError;
  #patience = Infinity;
  #waiting = 0;
  readonly #name: string;
  readonly #options: ContactOptions;

  constructor(name: string, options: ContactOptions) {
    this.#name = name;
    this.#options = options;
  }

  /** From now on, a statement that has failed for so long is given up. */
  giveUpAfter(seconds: number): void {
    this.#patience = seconds * 1000;
  }

  abandon(error: IsccError): void {
    this.abandoned ??= error;
    this.#options.onAbandon();
  }

  /**
   * Repeats `work` while its error `passes`: by default, while the connection is lost. Only the wait
   * for a server that is away has no end, since a statement may itself be what cuts the connection.
   */
  async persist<T>(work: () => Promise<T>, passes = isUnavailable): Promise<T> {
    const { beatMilliseconds, onNotice } = this.#options;
    const start = performance.now();
    let tries = 0;
    let hasWaited = false;
    try {
      for (let pause = PAUSE_MILLISECONDS.first; ; pause *= 2) {
        try {
          const result = await work();
          if (hasWaited && this.#waiting === 1) onNotice(`${this.#name}: It answers again.`);
          return result;
        } catch (cause) {
          if (!passes(cause)) throw cause;
          const error = toIsccError(this.#name, cause);
          this.lastFailure = performance.now();
          if (this.lastFailure - start > this.#patience) this.abandon(error);
          if (!isUnreachable(error)) tries++;
          if (this.abandoned || tries === MOST_TRIES) throw error;
          if (!hasWaited && this.#waiting++ === 0) onNotice(`${error.message} Trying again.`);
          hasWaited = true;
        }
        await setTimeout(Math.min(pause, PAUSE_MILLISECONDS.most, beatMilliseconds));
      }
    } finally {
      if (hasWaited) this.#waiting--;
    }
  }

  /** For what no job is to blame for: it repeats after any error, and where that doesn't help, ends the worker. It never throws. */
  readonly insist = <T>(work: () => Promise<T>): Promise<T | undefined> =>
    this.persist(work, () => true).catch((error: unknown) => {
      this.abandon(toIsccError(this.#name, error));
      return undefined;
    });
}
