import { FINAL_SIGMA, SMALL_SIGMA, type Casing } from '../unicode/case.ts';
import { combiningClassOf } from '../unicode/characters.ts';
import { compositeOf } from '../unicode/forms.ts';
import { cleaningTable, plainTable, type CollapseTable } from './collapse-table.ts';
import { checkText, notUtf8, Utf8Blocks, type TextPiece } from './input.ts';

/** Takes collapsed text. */
export interface CodePointSink<Self> {
  /** The array is only good during the call. */
  write(codePoints: Uint32Array): void;
  /** A sink in the same state, which goes on by itself. */
  fork(): Self;
}

/** A joining character reaches back over at most the marks of one expansion, to their base. */
const REACH = 4;

const utf8Length = (c: number) => (c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4);

/** `collapse` for a stream, in constant memory. After an error it can't be used any more. */
export class Collapser<Sink extends CodePointSink<Sink>> {
  readonly #table: CollapseTable;
  readonly #blocks: Utf8Blocks;
  #sink: Sink;
  /**
   * Any amount of text can pass before a sigma turns out to be final. Until then this sink gets
   * that reading, and `#sink` the other.
   */
  #sinkIfFinal: Sink | undefined;
  /** The end of the output, which the next character may still change. */
  #held = new Uint32Array(0);
  /** What a sigma at the start of the next block has before it. */
  #casingBefore: Casing = 'uncased';
  #bytesRead = 0;

  /** With `clean`, the sink gets `collapse(clean(text))`. */
  constructor(sink: Sink, { clean = false } = {}) {
    this.#sink = sink;
    this.#table = clean ? cleaningTable() : plainTable();
    this.#blocks = new Utf8Blocks(this.#table.translator.input, (end) => this.#collapse(end));
  }

  update(text: TextPiece): this {
    checkText(text);
    this.#blocks.update(text);
    return this;
  }

  /** Returns the sink that has the whole text, which may be a fork of the one given. Call it once. */
  end(): Sink {
    this.#blocks.end();
    this.#settleSigma('uncased');
    this.#sink.write(this.#held);
    return this.#sink;
  }

  #collapse(end: number): void {
    const { translator } = this.#table;
    if (this.#sinkIfFinal) this.#settleSigma(this.#casingFrom(0, end));
    translator.output.set(this.#held);
    translator.written = this.#held.length;

    for (let at = translator.run(0, end); at < end; at = translator.run(at, end)) {
      const codePoint = this.#codePointAt(at, end);
      const rule = this.#table.learn(codePoint);
      if (!rule) continue;
      const next = at + utf8Length(codePoint);
      if (rule.kind === 'sigma') this.#addSigma(at, next, end);
      else if (rule.kind === 'join') for (const part of rule.codePoints) this.#join(part);
      else for (const part of rule.codePoints) this.#append(part);
      at = next;
    }

    const settled = Math.max(0, translator.written - REACH);
    this.#held = translator.output.slice(settled, translator.written);
    this.#casingBefore = this.#casingUpTo(end);
    this.#bytesRead += end;
    this.#emit(settled);
  }

  #emit(count: number): void {
    const codePoints = this.#table.translator.output.subarray(0, count);
    this.#sink.write(codePoints);
    this.#sinkIfFinal?.write(codePoints);
  }

  #append(codePoint: number): void {
    const { translator } = this.#table;
    translator.output[translator.written++] = codePoint;
  }

  /** One step of NFKC: put the code point in canonical order, and compose it if it can be. */
  #join(codePoint: number): void {
    const { translator } = this.#table;
    const { output, written } = translator;
    const combiningClass = combiningClassOf(codePoint);
    let at = written;
    while (combiningClass > 0 && at > 0 && combiningClassOf(output[at - 1]!) > combiningClass) at--;

    const composite = at > 0 ? compositeOf(output[at - 1]!, codePoint) : undefined;
    if (composite === undefined) {
      for (let i = translator.written++; i > at; i--) output[i] = output[i - 1]!;
      output[at] = codePoint;
    } else {
      output[at - 1] = composite;
    }
  }

  #addSigma(at: number, next: number, end: number): void {
    if (this.#casingUpTo(at) !== 'cased') return this.#append(SMALL_SIGMA);
    const after = this.#casingFrom(next, end);
    if (after !== 'ignorable') return this.#append(after === 'cased' ? SMALL_SIGMA : FINAL_SIGMA);

    // Nothing composes with a sigma or moves past it, so all before it is settled.
    const { translator } = this.#table;
    this.#emit(translator.written);
    translator.written = 0;
    this.#sinkIfFinal = this.#sink.fork();
    this.#sinkIfFinal.write(Uint32Array.of(FINAL_SIGMA));
    this.#sink.write(Uint32Array.of(SMALL_SIGMA));
  }

  #settleSigma(after: Casing): void {
    if (after === 'ignorable') return;
    if (after === 'uncased') this.#sink = this.#sinkIfFinal ?? this.#sink;
    this.#sinkIfFinal = undefined;
  }

  /** The first casing that counts from `at` on; `ignorable` if the block has none. */
  #casingFrom(at: number, end: number): Casing {
    while (at < end) {
      const codePoint = this.#codePointAt(at, end);
      const casing = this.#table.casingAt('start', codePoint);
      if (casing !== 'ignorable') return casing;
      at += utf8Length(codePoint);
    }
    return 'ignorable';
  }

  /** The last casing that counts before `end`. */
  #casingUpTo(end: number): Casing {
    const { input } = this.#table.translator;
    for (let at = end - 1; at >= 0; at--) {
      const isContinuation = (input[at]! & 0xc0) === 0x80;
      if (isContinuation) continue;
      const casing = this.#table.casingAt('end', this.#codePointAt(at, end));
      if (casing !== 'ignorable') return casing;
    }
    return this.#casingBefore;
  }

  #codePointAt(at: number, end: number): number {
    const codePoint = this.#table.translator.codePointAt(at, end);
    if (codePoint === undefined) throw notUtf8(`byte ${this.#bytesRead + at} starts no character`);
    return codePoint;
  }
}
