/** Text arrives in pieces, as strings or UTF-8, that may be cut inside a character. */
import { IsccError } from '@iscc-kit/codec';
import { invalidArgument, isBytes } from '@iscc-kit/codec/check';

export type TextPiece = string | Uint8Array;

export function checkText(text: unknown): asserts text is TextPiece {
  if (typeof text !== 'string' && !isBytes(text)) {
    throw invalidArgument('text', 'a string or UTF-8 in a Uint8Array', text);
  }
}

export function notUtf8(detail: string, cause?: unknown): IsccError {
  return new IsccError('INVALID_ENCODING', `The text is not valid UTF-8: ${detail}`, { cause });
}

/** Whole characters of UTF-8 as a string, with a byte order mark left in. */
export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (cause) {
    throw notUtf8('it has bytes that form no character', cause);
  }
}

const LONE_SURROGATES = /[\ud800-\udfff]/gu;
// UTF-8 can't hold a lone surrogate. Every normalisation treats it as it treats NUL, whereas the
// encoder's U+FFFD would be kept.
const STAND_IN = '\0';
const encoder = new TextEncoder();

/** `isWellFormed` is much faster than the search, but older browsers lack it. */
const withoutLoneSurrogates = (text: string & { isWellFormed?(): boolean }) =>
  text.isWellFormed?.() ? text : text.replace(LONE_SURROGATES, STAND_IN);

/** Regroups pieces into blocks of UTF-8 that end between characters. It doesn't validate them. */
export class Utf8Blocks {
  readonly #buffer: Uint8Array;
  readonly #receive: (length: number) => void;
  #heldBytes = new Uint8Array(0);
  #heldSurrogate = '';

  /** Each block is written to the front of `buffer`, which others may use between calls. */
  constructor(buffer: Uint8Array, receive: (length: number) => void) {
    this.#buffer = buffer;
    this.#receive = receive;
  }

  update(piece: TextPiece): void {
    if (piece.length === 0) return;
    if (typeof piece === 'string') this.#addString(piece);
    else this.#addBytes(piece);
  }

  end(): void {
    this.#refuseHeldBytes();
    this.#releaseSurrogate();
  }

  #addString(piece: string): void {
    this.#refuseHeldBytes();
    const step = Math.floor(this.#buffer.length / 3) - 1;
    for (let at = 0; at < piece.length; at += step) {
      const text = this.#heldSurrogate + piece.slice(at, at + step);
      const endsInHighSurrogate = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
      const end = text.length - Number(endsInHighSurrogate);
      this.#heldSurrogate = text.slice(end);
      this.#encode(withoutLoneSurrogates(text.slice(0, end)));
    }
  }

  #addBytes(piece: Uint8Array): void {
    this.#releaseSurrogate();
    const buffer = this.#buffer;
    const step = buffer.length - 3;
    for (let at = 0; at < piece.length; at += step) {
      const bytes = piece.subarray(at, at + step);
      const length = this.#heldBytes.length + bytes.length;
      buffer.set(this.#heldBytes);
      buffer.set(bytes, this.#heldBytes.length);
      const end = wholeCharactersEnd(buffer, length);
      this.#heldBytes = buffer.slice(end, length);
      this.#receive(end);
    }
  }

  #encode(text: string): void {
    this.#receive(encoder.encodeInto(text, this.#buffer).written);
  }

  #releaseSurrogate(): void {
    if (this.#heldSurrogate) this.#encode(STAND_IN);
    this.#heldSurrogate = '';
  }

  #refuseHeldBytes(): void {
    if (this.#heldBytes.length > 0) throw notUtf8('its bytes end inside a character');
  }
}

function wholeCharactersEnd(bytes: Uint8Array, length: number): number {
  for (let at = length - 1; at >= Math.max(0, length - 3); at--) {
    const leadingOnes = Math.clz32(~(bytes[at]! << 24));
    if (leadingOnes !== 1) return at + leadingOnes > length ? at : length;
  }
  return length;
}
