/** Tells text from binary data. */
import { isUtf8 } from '#is-utf8';
import { guessEncoding } from './guess.ts';
import { isWide } from '@iscc-kit/extractor-common/internal/encoding/names';
import { codeUnits, markedEncoding } from '@iscc-kit/extractor-common/internal/encoding/signs';
import { wholeLength } from './validate.ts';

/** Text has no use for these. Bells, backspaces and escapes occur in logs, and ^Z ends DOS files. */
export const isBinaryControl = (unit: number) =>
  unit < 0x07 || (unit > 0x0d && unit < 0x1a) || (unit > 0x1b && unit < 0x20);

/** Every file's head is counted several times, so four bytes at a time are passed over where none is under 0x20. */
export function countBinaryControls(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { length } = bytes;
  let count = 0;
  for (let at = 0; at < length; at += 4) {
    const word = at + 4 <= length ? view.getInt32(at, true) : 0;
    if (((word - 0x2020_2020) & ~word & 0x8080_8080) === 0) continue;
    for (let one = at; one < Math.min(at + 4, length); one++)
      if (isBinaryControl(bytes[one]!)) count++;
  }
  return count;
}

const startsAsUtf8 = (head: Uint8Array) => isUtf8(head.subarray(0, wholeLength(head)));

/** A log may hold a stray control character, but no more, and only if the rest is sound. */
export function isBinary(head: Uint8Array, encoding = markedEncoding(head)): boolean {
  const wide = encoding && isWide(encoding) ? codeUnits(head, encoding) : undefined;
  const { length } = wide ?? head;
  const controls = wide ? wide.filter(isBinaryControl).length : countBinaryControls(head);
  if (wide) {
    // FF FE also starts a frame of MPEG audio, and noise has private-use code units.
    const noise = wide.filter((unit) => unit >= 0xe000 && unit <= 0xf8ff).length;
    if (noise > 4 + length / 25) return true;
  } else if (controls > 0 && !startsAsUtf8(head)) return true;
  return controls > Math.min(length / 10, 2 + length / 1000);
}

/** The encoding of the byte order mark. Without one, UTF-16 and UTF-32 look binary, and are guessed. */
export async function unicodeEncodingOf(head: Uint8Array): Promise<string | undefined> {
  const marked = markedEncoding(head);
  if (marked || !isBinary(head)) return marked;
  const guessed = await guessEncoding(head);
  return guessed && isWide(guessed) ? guessed : undefined;
}
