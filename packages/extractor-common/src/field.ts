/** The rule for names, descriptions and other values that documents and images embed. */
import { decodeHTML } from 'entities/decode';

// As in HTML, a tag starts with a letter, so the "<" of "a < b" and of "I <3 you" is text.
const TAG = /<(?:\/?[a-z](?:"[^"<]*"|'[^'<]*'|[^<>"'])*|\/?[a-z][^<>]*|[!?][^<>]*)>/gi;
// oxlint-disable-next-line no-control-regex -- the standard counts U+001C–001F as whitespace
const WHITESPACE = /[\t-\r\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/;
const VISIBLE = /[^\p{Cc}\p{Cf} ]/u;

/** Removes HTML tags, decodes entities and makes each run of whitespace one space. */
function cleanField(value: string): string {
  return decodeHTML(value.replace(TAG, '')).split(WHITESPACE).filter(Boolean).join(' ');
}

/** The first of `candidates` that is a string and still shows something once cleaned. */
function firstField(candidates: Iterable<unknown>): string | undefined {
  for (const candidate of candidates) {
    const value = typeof candidate === 'string' ? cleanField(candidate) : '';
    if (VISIBLE.test(value)) return value;
  }
  return undefined;
}

/** For each key, its first candidate with any text, cleaned. A key without one is left out. */
export function firstFields<Key extends string>(
  candidates: Readonly<Record<Key, Iterable<unknown>>>,
): { [K in Key]?: string } {
  const fields: { [K in Key]?: string } = {};
  for (const key of Object.keys(candidates) as Key[]) {
    const value = firstField(candidates[key]);
    if (value !== undefined) fields[key] = value;
  }
  return fields;
}
