import { appendFileSync, createReadStream } from 'node:fs';
import { tmpdir } from 'node:os';
import { createInterface } from 'node:readline';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { createBell } from './bell.ts';
import type { Scratch } from './scratch.ts';

const IN_MEMORY = 32;

/**
 * What a worker has found and its caller hasn't taken yet. Beyond a few items it waits on disk. If the worker
 * waited instead, a caller that needs the pool between two items could wait for that very worker.
 */
export class Backlog<T> {
  readonly #scratch: Scratch;
  readonly #bell = createBell();
  readonly #held: T[] = [];
  /** It has the items that came after those that are held. */
  #file?: string;
  #hasEnded = false;

  constructor(scratch: Scratch) {
    this.#scratch = scratch;
  }

  add(item: T): void {
    try {
      if (!this.#file && this.#held.length < IN_MEMORY) this.#held.push(item);
      else
        appendFileSync(
          (this.#file ??= this.#scratch.newPath('parts')),
          `${JSON.stringify(item)}\n`,
        );
    } catch (cause) {
      const message = `A temporary file can't be written in ${tmpdir()}: ${messageOf(cause)}`;
      throw new IsccError('FILE_UNWRITABLE', message, { cause });
    }
    this.#bell.ring();
  }

  end(): void {
    this.#hasEnded = true;
    this.#bell.ring();
  }

  async *#takeFile(file: string): AsyncGenerator<T> {
    this.#file = undefined;
    const input = createReadStream(file);
    try {
      for await (const line of createInterface({ input })) yield JSON.parse(line) as T;
    } finally {
      input.destroy();
      await this.#scratch.remove(file);
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<T, void, void> {
    try {
      for (;;) {
        if (this.#held.length > 0) yield this.#held.shift()!;
        else if (this.#file) yield* this.#takeFile(this.#file);
        else if (this.#hasEnded) return;
        else await this.#bell.wait();
      }
    } finally {
      if (this.#file) await this.#scratch.remove(this.#file);
    }
  }
}
