import { checkBoolean, checkOptions } from '@iscc-kit/codec/check';
import { checkText, TextCleaner } from '@iscc-kit/normalize/stream';
import { Chunker, type Chunks } from '@iscc-kit/kernels/internal/data';
import type { Features } from '@iscc-kit/registry';
import { TextDigest } from './digest.ts';

/** A shorter last chunk has too few windows for its simprint to mean much. */
const SHORTEST_LAST_CHUNK = 128;

/** Bounds the memory for one step, however long a piece is. */
const STEP = 64 * 1024;

function toUtf32(characters: readonly string[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * characters.length));
  characters.forEach((character, index) => view.setUint32(4 * index, character.codePointAt(0)!));
  return new Uint8Array(view.buffer);
}

function simprintOf(chunk: Uint8Array): string {
  const text = new TextDigest({ separator: '', clean: false });
  text.update(chunk);
  const base64 = btoa(String.fromCharCode(...text.end().digest));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Cuts a text that comes in pieces into passages, and takes the simprint of each. */
export class GranularHasher {
  readonly #cleaner = new TextCleaner();
  readonly #chunker = new Chunker('granular', (chunks) => this.#take(chunks));
  readonly #passages: { size: number; bytes: number; simprint: string }[] = [];
  /** The characters since the last cut. */
  #pending: string[] = [];

  update(text: string | Uint8Array): this {
    checkText(text);
    for (let at = 0; at < text.length; at += STEP) {
      this.#add(this.#cleaner.update(text.slice(at, at + STEP)));
    }
    return this;
  }

  end({ byteOffsets = false } = {}): Features {
    this.#add(this.#cleaner.end());
    this.#chunker.end();
    const passages = this.#passages;
    if (passages.length > 1 && passages.at(-1)!.size < SHORTEST_LAST_CHUNK) passages.pop();
    const sizes = passages.map(({ size, bytes }) => (byteOffsets ? bytes : size));
    let end = 0;
    return {
      maintype: 'content',
      subtype: 'text',
      version: 0,
      ...(byteOffsets && { byte_offsets: true }),
      simprints: passages.map(({ simprint }) => simprint),
      offsets: sizes.map((size) => (end += size) - size),
      sizes,
    };
  }

  #add(cleaned: string): void {
    const characters = [...cleaned];
    this.#pending = this.#pending.concat(characters);
    this.#chunker.update(toUtf32(characters));
  }

  #take({ ends }: Chunks): void {
    let start = 0;
    for (const end of ends.map((bytes) => bytes / 4)) {
      const utf8 = new TextEncoder().encode(this.#pending.slice(start, end).join(''));
      this.#passages.push({ size: end - start, bytes: utf8.length, simprint: simprintOf(utf8) });
      start = end;
    }
    this.#pending = this.#pending.slice(start);
  }
}

/** With `byteOffsets`, offsets and sizes count the UTF-8 bytes of `clean(text)`. */
export function textFeatures(
  text: string | Uint8Array,
  options: { byteOffsets?: boolean },
): Features;
/** The granular features of a text. Offsets and sizes count the characters of `clean(text)`. */
export function textFeatures(text: string | Uint8Array): Features;
export function textFeatures(
  text: string | Uint8Array,
  given: { byteOffsets?: boolean } | number = {},
): Features {
  // `texts.map(textFeatures)` passes an index.
  const options = typeof given === 'number' ? {} : given;
  checkOptions(options, ['byteOffsets']);
  checkBoolean('byteOffsets', options.byteOffsets ?? false);
  return new GranularHasher().update(text).end(options);
}
