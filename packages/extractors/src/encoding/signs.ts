/** What the first bytes of a text say about its encoding. */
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

/** The whole code units of `bytes`: single bytes, unless the encoding is UTF-16 or UTF-32. */
export function codeUnits(bytes: Uint8Array, encoding = 'utf-8'): number[] {
  const width = encoding.startsWith('utf-32') ? 4 : encoding.startsWith('utf-16') ? 2 : 1;
  if (width === 1) return Array.from(bytes);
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

const isSpace = (unit: number) => unit === 0x20 || unit === 0x0a || unit === 0x0d;
const isAscii = (unit: number) => unit < 0x7f;
const isUnlikely = (unit: number) =>
  isBinaryControl(unit) || (unit >= 0xfffe && unit <= 0xffff) || unit > 0xe01ef;

/** Hiragana, katakana, their punctuation, and the common ideographs and syllables. */
const isEastAsian = (unit: number) =>
  (unit >= 0x3000 && unit <= 0x30ff) ||
  (unit >= 0x4e00 && unit <= 0x9fff) ||
  (unit >= 0xac00 && unit <= 0xd7a3) ||
  (unit >= 0xff01 && unit <= 0xff5e);
const isEastAsianStop = (unit: number) => unit === 0x3001 || unit === 0x3002 || unit === 0xff0c;

/** How much the units read like text, from 0 to 1. Read in the wrong width or order, they give 0. */
function likeness(units: readonly number[]): number {
  const share = (test: (unit: number) => boolean) => units.filter(test).length / units.length;
  if (units.length === 0 || units.some(isUnlikely)) return 0;
  if (share((unit) => unit >= 0xe000 && unit <= 0xf8ff) > 0.02) return 0;
  const ascii = share(isAscii);
  if (ascii > 0.6) return ascii;
  // An alphabet keeps to a block or two.
  const blocks = new Set(units.filter((unit) => !isAscii(unit)).map((unit) => unit >> 8));
  const alphabetic = share((unit) => unit < 0x2200) > 0.9 && blocks.size <= 6;
  if (alphabetic && (units.some(isSpace) || (blocks.size === 1 && new Set(units).size > 3)))
    return 0.55;
  const breaks = share((unit) => isSpace(unit) || isEastAsianStop(unit));
  if (share((unit) => isAscii(unit) || isEastAsian(unit)) > 0.9 && breaks > 0.01) return 0.5;
  return share(isSpace) > 0.05 && ascii > 0.15 ? 0.4 : 0;
}

/** UTF-16 or UTF-32 without a byte order mark. */
export function unmarkedWideEncoding(head: Uint8Array): string | undefined {
  const sample = head.subarray(0, 8192);
  if (countBinaryControls(sample) === 0) return undefined;
  const [best] = ['utf-32le', 'utf-32be', 'utf-16le', 'utf-16be']
    .map((encoding) => ({ encoding, score: likeness(codeUnits(sample, encoding)) }))
    .toSorted((a, b) => b.score - a.score);
  return best?.score ? best.encoding : undefined;
}

/** Gives `utf-16` and `utf-32` the byte order that the text shows. */
export function withByteOrder(encoding: string, head: Uint8Array): string {
  if (encoding !== 'utf-16' && encoding !== 'utf-32') return encoding;
  const shown = markedEncoding(head) ?? unmarkedWideEncoding(head);
  return shown?.startsWith(encoding) ? shown : `${encoding}le`;
}

export const VIEW_BYTES = 65_536;

/** The head for matching against ASCII patterns, without its byte order mark. */
export function asciiView(head: Uint8Array): string {
  const encoding = markedEncoding(head) ?? unmarkedWideEncoding(head);
  const bytes = head.subarray(0, VIEW_BYTES);
  const isNarrow = !encoding || encoding === 'utf-8';
  const narrow = isNarrow
    ? bytes
    : Uint8Array.from(codeUnits(bytes, encoding), (unit) => Math.min(unit, 0xff));
  const text = new TextDecoder().decode(narrow);
  return isNarrow ? text : text.replace(/^\ufffd/, '');
}

export type Syntax = 'html' | 'xml';

/** The label in an XML declaration or, in HTML, a `meta` element. */
export function declaredLabel(head: Uint8Array, syntax: Syntax): string | undefined {
  const text = asciiView(head);
  const xml = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]+)/.exec(text)?.[1];
  if (syntax === 'xml') return xml;
  const tags = text.replace(/<!--[^]*?(?:-->|$)/g, '').match(/<meta\s[^<>]*/gi) ?? [];
  const meta = tags
    .filter((tag) => !/\s(?:name|property)\s*=/i.test(tag))
    .map((tag) => /charset\s*=\s*["']?\s*([\w:.-]+)/i.exec(tag)?.[1]);
  return xml ?? meta.find(Boolean);
}
