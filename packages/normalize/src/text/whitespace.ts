import { checkString, invalidArgument } from '@iscc-kit/codec/check';
import { isWhitespace } from '../unicode/characters.ts';

/** The length of `text` without the whitespace at its end. */
export function contentEnd(text: string): number {
  let end = text.length;
  while (end > 0 && isWhitespace(text.charCodeAt(end - 1))) end--;
  return end;
}

/** Removes the standard's whitespace from both ends. */
export function strip(text: string): string {
  checkString('text', text);
  const end = contentEnd(text);
  let start = 0;
  while (start < end && isWhitespace(text.charCodeAt(start))) start++;
  return text.slice(start, end);
}

/** Makes each run of whitespace one space, and strips the ends. */
export function squeezeWhitespace(text: string): string {
  checkString('text', text);
  const words = [];
  let start = 0;
  for (let at = 0; at <= text.length; at++) {
    if (at < text.length && !isWhitespace(text.charCodeAt(at))) continue;
    if (at > start) words.push(text.slice(start, at));
    start = at + 1;
  }
  return words.join(' ');
}

/** Keeps the whole characters that fit in `limit` bytes of UTF-8, then strips the ends. */
export function trimToBytes(text: string, limit: number): string {
  checkString('text', text);
  if (!Number.isSafeInteger(limit) || limit < 0) {
    throw invalidArgument('limit', 'a whole number of bytes', limit);
  }
  const room = new Uint8Array(Math.min(limit, text.length * 3));
  return strip(text.slice(0, new TextEncoder().encodeInto(text, room).read));
}
