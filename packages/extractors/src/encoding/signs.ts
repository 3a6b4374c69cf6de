/** What the first bytes of a text say about its encoding. */
import { isUtf8 } from '#is-utf8';
import { guessEncoding } from './guess.ts';
import { isWide } from './names.ts';
import { wholeLength } from './validate.ts';

const MARKS: readonly (readonly [string, readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

export function markedEncoding(head: Uint8Array): string | undefined {
  return MARKS.find(([, mark]) => mark.every((byte, at) => head[at] === byte))?.[0];
}

/** The whole code units of UTF-16 or UTF-32. */
function codeUnits(bytes: Uint8Array, encoding: string): number[] {
  const width = encoding.startsWith('utf-32') ? 4 : 2;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const little = encoding.endsWith('le');
  return Array.from({ length: Math.floor(bytes.length / width) }, (_, at) =>
    width === 2 ? view.getUint16(at * 2, little) : view.getUint32(at * 4, little),
  );
}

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

export const VIEW_BYTES = 65_536;

/** The head for matching against ASCII patterns, without its byte order mark. */
export function asciiView(head: Uint8Array, encoding = markedEncoding(head)): string {
  const bytes = head.subarray(0, VIEW_BYTES);
  const isNarrow = !encoding || !isWide(encoding);
  const narrow = isNarrow
    ? bytes
    : Uint8Array.from(codeUnits(bytes, encoding), (unit) => Math.min(unit, 0xff));
  const text = new TextDecoder().decode(narrow);
  return isNarrow ? text : text.replace(/^\ufffd/, '');
}

export type Syntax = 'html' | 'xml';

/** The label in an XML declaration or, in HTML, a `meta` element. */
export function declaredLabel(text: string, syntax: Syntax): string | undefined {
  const xml = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]+)/.exec(text)?.[1];
  if (syntax === 'xml') return xml;
  const tags = text.replace(/<!--[^]*?(?:-->|$)/g, '').match(/<meta\s[^<>]*/gi) ?? [];
  const meta = tags
    .filter((tag) => !/\s(?:name|property)\s*=/i.test(tag))
    .map((tag) => /charset\s*=\s*["']?\s*([\w:.-]+)/i.exec(tag)?.[1]);
  return xml ?? meta.find(Boolean);
}
