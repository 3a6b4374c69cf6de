import { IsccError } from '@iscc-kit/codec';
import { concat } from '../bytes.ts';
import { DOS_PAGES } from './dos.ts';

/** Decodes the next piece, or ends the text if given none. Throws on invalid bytes. */
export type Decode = (piece?: Uint8Array) => string;

/** Pieces are decoded in steps of this size, so that no string grows with the file. */
export const STEP = 65_536;

function utf32(littleEndian: boolean): Decode {
  let rest: Uint8Array = new Uint8Array();
  let started = false;
  return (piece) => {
    if (!piece && rest.length > 0) throw new TypeError('The last character is cut off.');
    const bytes = concat([rest, piece ?? rest]);
    const view = new DataView(bytes.buffer);
    let text = '';
    let at = 0;
    for (; at + 4 <= bytes.length; at += 4) {
      const point = view.getUint32(at, littleEndian);
      if (point >= 0xd800 && point <= 0xdfff) throw new TypeError('A surrogate is no character.');
      if (started || point !== 0xfeff) text += String.fromCodePoint(point);
      started = true;
    }
    rest = bytes.subarray(at);
    return text;
  };
}

/** `encoding` is a standard name, with its byte order. A leading byte order mark is dropped. */
export async function createDecoder(encoding: string): Promise<Decode> {
  if (encoding.startsWith('utf-32')) return utf32(encoding === 'utf-32le');
  const high = DOS_PAGES.get(encoding);
  if (high) {
    const character = (byte: number) => high[byte - 0x80] ?? String.fromCharCode(byte);
    return (piece) => Array.from(piece ?? [], character).join('');
  }
  // Runtimes differ on legacy encodings, and Node 20 misreads 0x80–0x9F of windows-1252.
  const library = encoding === 'utf-8' ? globalThis : await import('@exodus/bytes/encoding.js');
  const decoder = new library.TextDecoder(encoding, { fatal: true });
  return (piece) => decoder.decode(piece, { stream: piece !== undefined });
}

export async function* inSteps(pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>) {
  for await (const piece of pieces) {
    for (let at = 0; at < piece.length; at += STEP) yield piece.subarray(at, at + STEP);
  }
}

export async function* decodePieces(
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  encoding: string,
): AsyncGenerator<string, void> {
  const decode = await createDecoder(encoding);
  let offset = 0;
  const next = (piece?: Uint8Array) => {
    const start = offset;
    offset += piece?.length ?? 0;
    try {
      return decode(piece);
    } catch (cause) {
      const place = piece ? `between offsets ${start} and ${offset}` : `at its end`;
      const message = `The text has bytes that are not valid ${encoding} ${place}. Save the file again from its source.`;
      throw new IsccError('INVALID_ENCODING', message, { cause });
    }
  };
  for await (const piece of inSteps(pieces)) yield next(piece);
  yield next();
}
