/** The records and strings of BIFF8 ([MS-XLS] 2.1.4 and 2.5.293). */
import { type Bytes, damaged } from './bytes.ts';

const BOF = 0x809;
const EOF = 0x0a;
const CONTINUE = 0x3c;

export interface BiffRecord {
  readonly type: number;
  readonly body: Bytes;
  /** What didn't fit into one record. */
  readonly continued: readonly Bytes[];
  /** The offset of the next record. */
  readonly end: number;
}

/** The records from the BOF at `start` to its EOF, without those of the charts in between. */
export function* substream(stream: Bytes, start: number): Generator<BiffRecord> {
  if (stream.u16(start) !== BOF) throw damaged('a sheet is not where the workbook says');
  let at = start;
  const nextBody = () => {
    const body = stream.slice(at + 4, stream.u16(at + 2));
    at += 4 + body.length;
    return body;
  };
  let depth = 0;
  do {
    const type = stream.u16(at);
    const body = nextBody();
    const continued: Bytes[] = [];
    while (type !== EOF && stream.u16(at) === CONTINUE) continued.push(nextBody());
    if (type === BOF) depth++;
    if (depth === 1) yield { type, body, continued, end: at };
    if (type === EOF) depth--;
  } while (depth > 0);
}

/** Reads strings across the parts of a record. Each part says anew how wide its characters are. */
export class StringReader {
  readonly #rest: Bytes[];
  #part: Bytes;
  #at: number;

  constructor({ body, continued }: BiffRecord, at: number) {
    this.#part = body;
    this.#rest = continued.toReversed();
    this.#at = at;
  }

  get done(): boolean {
    return this.#at >= this.#part.length && this.#rest.length === 0;
  }

  #number(size: number) {
    let value = 0;
    for (let index = 0; index < size; index++) {
      while (this.#at >= this.#part.length) {
        const next = this.#rest.pop();
        if (!next) throw damaged('a string is longer than its record');
        this.#at -= this.#part.length;
        this.#part = next;
      }
      value += this.#part.u8(this.#at++) * 256 ** index;
    }
    return value;
  }

  /** A string whose length comes first. Formatting runs and phonetic guides are passed over. */
  string(lengthSize: 1 | 2 = 2): string {
    return this.characters(this.#number(lengthSize));
  }

  characters(length: number): string {
    let flags = this.#number(1);
    const runs = flags & 8 ? this.#number(2) : 0;
    const phonetic = flags & 4 ? this.#number(4) : 0;
    let text = '';
    for (;;) {
      const width = 1 + (flags & 1);
      const fitting = Math.floor((this.#part.length - this.#at) / width);
      const size = Math.min(fitting, length - text.length) * width;
      text += this.#part.slice(this.#at, size).text(width === 2);
      this.#at += size;
      if (text.length === length) break;
      this.#at = this.#part.length;
      flags = this.#number(1);
    }
    this.#at += runs * 4 + phonetic;
    return text;
  }
}
