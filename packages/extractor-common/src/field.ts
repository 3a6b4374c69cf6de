/** The rule for names, descriptions and other values that documents and images embed. */
import { DESCRIPTIVE_FIELDS } from '@iscc-kit/registry';
import { decodeHTML } from 'entities/decode';

// As in HTML, a tag starts with a letter, so the "<" of "a < b" and of "I <3 you" is text.
const TAG = /<(?:\/?[a-z](?:"[^"<]*"|'[^'<]*'|[^<>"'])*|\/?[a-z][^<>]*|[!?][^<>]*)>/gi;
// oxlint-disable-next-line no-control-regex -- the standard counts U+001C–001F as whitespace
const WHITESPACE = /[\t-\r\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/;
const VISIBLE = /[^\p{Cc}\p{Cf} ]/u;

const onOneLine = (value: string) => value.split(WHITESPACE).filter(Boolean).join(' ');

/** These feed no code, and taking them for HTML would break `?a=1&copy=2` and `<jo@example.org>`. */
const LITERAL = new Set<string>(DESCRIPTIVE_FIELDS);

const clean = (key: string, value: string) =>
  onOneLine(LITERAL.has(key) ? value : decodeHTML(value.replace(TAG, '')));

/**
 * For each key, its first candidate with any text. A key without one is left out. Each run of whitespace becomes
 * one space. But for the record's descriptive fields, HTML tags are removed and entities are decoded.
 */
export function firstFields<Key extends string>(
  candidates: Readonly<Record<Key, Iterable<unknown>>>,
): { [K in Key]?: string } {
  const fields: { [K in Key]?: string } = {};
  for (const key of Object.keys(candidates) as Key[]) {
    for (const candidate of candidates[key]) {
      const value = typeof candidate === 'string' ? clean(key, candidate) : '';
      if (!VISIBLE.test(value)) continue;
      fields[key] = value;
      break;
    }
  }
  return fields;
}
