import { Stitcher } from '../segments.ts';
import type { AsyncDigest } from '../threaded-digest.ts';
import { Helper, type Guessed } from './helper.ts';

const SEGMENT_SIZE = 2 * 1024 * 1024;

/** A shorter input is done before a thread has started. */
const WORTH_THREADS = 32 * 1024 * 1024;

/** With more, the thread that reads and makes the Instance-Code is the one that all wait for. */
const MOST_HELPERS = 3;

const helpers: Helper[] = [];

/**
 * Segments queue up. Helpers take the newest and guess its chunks, and this thread takes the oldest,
 * whose true start it knows. So each does as much as it has time for.
 */
class ThreadedDigest implements AsyncDigest {
  readonly #stitcher = new Stitcher();
  readonly #helperCount: number;
  readonly #queue: (Guessed | Promise<Guessed>)[] = [];
  readonly #spare: Uint8Array<ArrayBuffer>[] = [];
  #filling = new Uint8Array(0);
  #filled = 0;
  #size = 0;

  constructor(threads: number) {
    this.#helperCount = Math.min(threads - 1, MOST_HELPERS);
  }

  async update(bytes: Uint8Array): Promise<void> {
    this.#size += bytes.length;
    if (this.#helperCount === 0 || this.#size <= WORTH_THREADS) return this.#stitcher.add(bytes);
    while (helpers.length < this.#helperCount) helpers.push(new Helper());

    for (let at = 0; at < bytes.length;) {
      if (this.#filled === 0) this.#filling = this.#spare.pop() ?? new Uint8Array(SEGMENT_SIZE);
      const piece = bytes.subarray(at, at + SEGMENT_SIZE - this.#filled);
      this.#filling.set(piece, this.#filled);
      at += piece.length;
      this.#filled = (this.#filled + piece.length) % SEGMENT_SIZE;
      if (this.#filled === 0) await this.#enqueue(this.#filling);
    }
  }

  async end(): Promise<Uint8Array> {
    while (this.#queue.length > 0) await this.#stitchOldest();
    if (this.#filled > 0) this.#stitcher.add(this.#filling.subarray(0, this.#filled));
    return this.#stitcher.end();
  }

  async #enqueue(segment: Uint8Array<ArrayBuffer>): Promise<void> {
    const reply = helpers
      .slice(0, this.#helperCount)
      .find((one) => one.hasRoom)
      ?.guess(segment);
    // The hasher may be abandoned before this is awaited; if it is awaited, it still throws.
    reply?.catch(() => {});
    this.#queue.push(reply ?? { segment });
    if (this.#queue.length > 4 * (this.#helperCount + 1)) await this.#stitchOldest();
  }

  async #stitchOldest(): Promise<void> {
    const { segment, guess } = await this.#queue.shift()!;
    this.#stitcher.add(segment, guess);
    this.#spare.push(segment);
  }
}

export const createThreadedDigest = (threads: number): AsyncDigest => new ThreadedDigest(threads);
