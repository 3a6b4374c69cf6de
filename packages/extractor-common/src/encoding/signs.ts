/** What a text says of its own encoding. */
import { isWide } from './names.ts';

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
export function codeUnits(bytes: Uint8Array, encoding: string): number[] {
  const width = encoding.startsWith('utf-32') ? 4 : 2;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const little = encoding.endsWith('le');
  return Array.from({ length: Math.floor(bytes.length / width) }, (_, at) =>
    width === 2 ? view.getUint16(at * 2, little) : view.getUint32(at * 4, little),
  );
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
