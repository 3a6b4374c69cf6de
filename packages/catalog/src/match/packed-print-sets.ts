import type { Print } from '@iscc-kit/prints';
import { printSetOf, type PrintSet } from './relation.ts';

/** Content, untrimmed and Data: each has one word for its kind and length, and up to eight more. */
const MOST_WORDS = 3 * 9;

/** Print sets without Meta- and Instance-Codes, in a small part of the memory that they take as objects. */
export class PackedPrintSets {
  readonly #words: Int32Array;
  readonly #starts: Uint32Array;
  readonly #types: Print['type'][] = [];
  #count = 0;

  /** The system gives the memory only as it is filled. */
  constructor(capacity: number) {
    this.#words = new Int32Array(MOST_WORDS * capacity);
    this.#starts = new Uint32Array(capacity + 1);
  }

  push(prints: readonly Print[]): void {
    let end = this.#starts[this.#count]!;
    for (const { kind, type, words } of prints) {
      if (type === 'meta' || type === 'instance') continue;
      this.#types[kind] = type;
      this.#words[end++] = (kind << 8) | words.length;
      for (let at = 0; at < words.length; at++) this.#words[end++] = words[at]!;
    }
    this.#starts[++this.#count] = end;
  }

  at(index: number): PrintSet {
    const prints: Print[] = [];
    for (let from = this.#starts[index]!, end = this.#starts[index + 1]!; from < end;) {
      const head = this.#words[from++]!;
      const words = new Array<number>(head & 0xff); // oxlint-disable-line unicorn/no-new-array
      for (let at = 0; at < words.length; at++) words[at] = this.#words[from++]!;
      prints.push({ kind: head >> 8, type: this.#types[head >> 8]!, words });
    }
    return printSetOf(prints);
  }
}
