/** The objects of a PDF that isn't encrypted and has a sound index. Each is parsed when it is asked for. */
import type { Limits } from '@iscc-kit/registry';
import { indexOfText, latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import { unpack, unpackPartly } from './filters.ts';
import { Flaw } from './flaw.ts';
import { readIndexStream, readTable, type Place, type Section } from './index-sections.ts';
import { isStated, Parser, Reference, type Dictionary, type Value } from './syntax.ts';

const [LF, CR] = [10, 13];
const LONGEST_CHAIN = 32;

export class Objects {
  readonly catalog: Dictionary;
  /** The information dictionary. */
  readonly info: Value | undefined;
  readonly #bytes: Uint8Array;
  readonly #limits: Limits;
  readonly #places = new Map<number, Place>();
  readonly #parsed = new Map<number, Value>();
  /** Where the data starts, for each dictionary that is a stream's. */
  readonly #streams = new WeakMap<Dictionary, number>();

  /** Throws a `Flaw` if the index can't be read. */
  constructor(bytes: Uint8Array, limits: Limits) {
    // Offsets count from the header.
    this.#bytes = bytes.subarray(Math.max(0, indexOfText(bytes.subarray(0, 1028), '%PDF')));
    this.#limits = limits;
    const end = latin1(bytes.subarray(-4096));
    const start = [...end.matchAll(/startxref\s+(\d+)/g)].at(-1)?.[1];
    if (start === undefined) throw new Flaw('the index is missing');

    // The newest section comes first, and a set also visits what is added on the way.
    const offsets = new Set([Number(start)]);
    let root: Value | undefined;
    for (const offset of offsets) {
      const trailer = this.#addSection(offset);
      root ??= trailer.get('Root');
      this.info ??= trailer.get('Info');
      for (const next of [trailer.get('XRefStm'), trailer.get('Prev')]) {
        if (typeof next === 'number' && next > 0) offsets.add(next);
      }
    }
    const catalog = this.dictionary(root);
    if (!catalog) throw new Flaw('the catalog is missing');
    this.catalog = catalog;
  }

  #addSection(offset: number): Dictionary {
    const parser = new Parser(this.#bytes, offset);
    let section: Section | undefined;
    if (parser.accept('xref')) section = readTable(parser);
    const trailer = section ? parser.value() : this.#parseAt(offset);
    if (!(trailer instanceof Map)) throw new Flaw('the index is malformed');
    section ??= readIndexStream(trailer, this.#dataOfContainer(trailer));
    // A table lists as deleted the objects that its companion stream has.
    const hasCompanion = trailer.has('XRefStm');
    for (const [number, place] of section) {
      if (!this.#places.has(number) && (place || !hasCompanion)) this.#places.set(number, place);
    }
    return trailer;
  }

  #parseAt(offset: number, expected?: number): Value {
    const bytes = this.#bytes;
    const parser = new Parser(bytes, offset);
    const number = parser.integer();
    parser.integer();
    if (!parser.accept('obj') || number !== (expected ?? number)) return null;
    const value = parser.valueOrReference();
    if (value instanceof Map && parser.accept('stream')) {
      let start = parser.position;
      while (bytes[start] === 32) start++;
      if (bytes[start] === CR) start++;
      this.#streams.set(value, bytes[start] === LF ? start + 1 : start);
    }
    return value;
  }

  #dataOfContainer(stream: Dictionary | undefined): Uint8Array {
    const data = this.data(stream);
    if (!data) throw new Flaw('objects have a rare compression');
    return data;
  }

  /** Parses all that an object stream holds, so that it is unpacked once. */
  #parseContainer(within: number): void {
    const stream = this.dictionary(new Reference(within));
    const data = this.#dataOfContainer(stream);
    const [count, first] = ['N', 'First'].map((key) => Number(this.resolve(stream?.get(key))));
    const header = new Parser(data, 0);
    for (let at = 0; at < count!; at++) {
      const [number, offset] = [header.integer(), header.integer()];
      const place = this.#places.get(number);
      if (!place || !('within' in place) || place.within !== within) continue;
      this.#parsed.set(number, new Parser(data, first! + offset).valueOrReference());
    }
  }

  #object(number: number): Value {
    if (!this.#parsed.has(number)) {
      // An object that is malformed, or needed to read itself, is missing from here on.
      this.#parsed.set(number, null);
      const place = this.#places.get(number);
      if (place && 'within' in place) this.#parseContainer(place.within);
      else if (place) this.#parsed.set(number, this.#parseAt(place.offset, number));
    }
    return this.#parsed.get(number) ?? null;
  }

  /** Follows references. What is missing is null. */
  resolve(value: Value | undefined): Value {
    let found = value ?? null;
    for (let step = 0; found instanceof Reference && step < LONGEST_CHAIN; step++) {
      found = this.#object(found.number);
    }
    return found;
  }

  dictionary(value: Value | undefined): Dictionary | undefined {
    const found = this.resolve(value);
    return found instanceof Map ? found : undefined;
  }

  /** Every object that is a dictionary or a stream, whether it is used or not. */
  *dictionaries(): Generator<Dictionary> {
    for (const number of this.#places.keys()) {
      const found = this.#object(number);
      if (found instanceof Map) yield found;
    }
  }

  /** The items of an array, or the one value that stands for an array. */
  list(value: Value | undefined): Value[] {
    const found = this.resolve(value);
    if (Array.isArray(found)) return found;
    return isStated(value) ? [value] : [];
  }

  isStream(dictionary: Dictionary): boolean {
    return this.#streams.has(dictionary);
  }

  #listed(stream: Dictionary | undefined, key: string): Value[] {
    return this.list(stream?.get(key)).map((item) => this.resolve(item));
  }

  /** A stream's unpacked data, or undefined if its compression is one that we leave to PDFium. */
  data(value: Value | undefined): Uint8Array | undefined {
    const stream = this.dictionary(value);
    return unpack(this.#stored(stream), this.#listed(stream, 'Filter'), this.#limits);
  }

  /** A stream as it would be without the compression that we can undo. */
  unpacked(stream: Dictionary): { entries: Dictionary; data: Uint8Array } {
    const { data, filters } = unpackPartly(
      this.#stored(stream),
      this.#listed(stream, 'Filter'),
      this.#limits,
    );
    const parameters = this.#listed(stream, 'DecodeParms').filter(isStated);
    const entries = new Map(stream).set('Filter', filters).set('DecodeParms', parameters);
    return { entries: entries.set('Length', null).set('DL', null), data };
  }

  #stored(stream: Dictionary | undefined): Uint8Array {
    const start = stream && this.#streams.get(stream);
    if (!stream || start === undefined) throw new Flaw('a stream is missing');
    const length = this.resolve(stream.get('Length'));
    let end = typeof length === 'number' && length >= 0 ? start + length : Infinity;
    if (!new Parser(this.#bytes, end).token().startsWith('endstream')) {
      end = indexOfText(this.#bytes, 'endstream', start);
      if (end < 0) throw new Flaw('a stream has no end');
    }
    return this.#bytes.subarray(start, end);
  }
}
