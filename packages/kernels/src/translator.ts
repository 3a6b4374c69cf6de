import base64 from './generated/translate.ts';
import { lazyKernel, type Kernel } from './load.ts';

type Constant = 'CURSOR' | 'INPUT' | 'OUTPUT' | 'TABLE' | 'MAX_INPUT' | 'MAX_OUTPUT';

/** See `assembly/translate`. */
interface Exports extends Kernel, Record<Constant, { readonly value: number }> {
  decode(at: number, end: number): number;
  translate(end: number): void;
}

// The flags of an entry.
const KNOWN = 1;
const WRITES = 4;

/**
 * Turns UTF-8 into code points through a table that starts empty. A run stops at each character
 * without an entry, so that the caller can add one or write the output itself.
 */
export class Translator {
  readonly input: Uint8Array;
  /** Has room for six code points a byte of `input`, and a few more. */
  readonly output: Uint32Array;
  readonly #kernel = lazyKernel<Exports>(base64)();
  readonly #cursor: Uint32Array;
  readonly #table: Uint32Array;

  constructor() {
    const { memory, CURSOR, INPUT, OUTPUT, TABLE, MAX_INPUT, MAX_OUTPUT } = this.#kernel;
    this.input = new Uint8Array(memory.buffer, INPUT.value, MAX_INPUT.value);
    this.output = new Uint32Array(memory.buffer, OUTPUT.value, MAX_OUTPUT.value);
    this.#cursor = new Uint32Array(memory.buffer, CURSOR.value, 2);
    this.#table = new Uint32Array(memory.buffer, TABLE.value, 0x110000);
  }

  /** How many code points `output` holds. */
  get written(): number {
    return this.#cursor[1]!;
  }

  set written(count: number) {
    this.#cursor[1] = count;
  }

  /** From now on `codePoint` becomes `replacement`, or without one, is dropped. */
  define(codePoint: number, replacement: number | undefined): void {
    this.#table[codePoint] =
      replacement === undefined ? KNOWN : (replacement << 8) | WRITES | KNOWN;
  }

  /** Appends the translation of `input` from `at` on. Returns `end`, or where it had to stop. */
  run(at: number, end: number): number {
    this.#cursor[0] = at;
    this.#kernel.translate(end);
    return this.#cursor[0];
  }

  /** The character that starts at `at` in `input`, if the bytes before `end` are one. */
  codePointAt(at: number, end: number): number | undefined {
    const decoded = this.#kernel.decode(at, end);
    return decoded < 0 ? undefined : decoded;
  }
}
