import type { Code } from '../code.ts';
import { checkAlphabet, cutOff, splitAtHyphens, withContext, type Span } from '../fault.ts';
import { fromBase32 } from './base32.ts';
import { announcedSize, readCodes } from './binary.ts';
import { readMultiformat, strayBits } from './multiformat.ts';

/** The two bytes of the shortest header. */
const HEADER_DIGITS = 4;

/** Most cuts leave stray bits. The header tells a cut from a slip in the last character. */
function checkWhole(digits: string): void {
  const padded = fromBase32(digits.padEnd(8 * Math.ceil(digits.length / 8), 'A'))!;
  const size = digits.length < HEADER_DIGITS ? undefined : announcedSize(padded);
  const needed = Math.ceil((8 * (size ?? 0)) / 5);
  if (digits.length < needed) {
    throw cutOff(`it is cut off: it has ${digits.length} of its ${needed} characters`);
  }
}

export function readBytes(span: Span): Uint8Array {
  const multiformat = readMultiformat(span);
  if (multiformat) return multiformat;
  checkAlphabet(span, /[^A-Za-z2-7-]/, 'base32 (A to Z, 2 to 7)');
  const digits = span.text.replaceAll('-', '');
  const bytes = fromBase32(digits);
  if (bytes) return bytes;
  checkWhole(digits);
  throw strayBits(digits, 'base32');
}

function attempt(span: Span): Code[] | undefined {
  try {
    return readCodes(readBytes(span));
  } catch {
    return undefined;
  }
}

/** Hyphens either join whole units, each with its own base32, or only group the characters. */
export function readIso(span: Span): Code[] {
  const groups = !span.text.includes('-') || readMultiformat(span) ? [] : splitAtHyphens(span);
  const apart = groups.length > 1 ? groups.map(attempt) : [];
  if (!apart[0]) return readCodes(readBytes(span));
  const together = apart.includes(undefined) ? attempt(span) : undefined;
  return (
    together ??
    groups.flatMap((group) =>
      withContext(`in the unit at position ${group.start + 1}`, () => readCodes(readBytes(group))),
    )
  );
}
