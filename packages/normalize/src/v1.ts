import { checkBoolean, checkOptions } from '@iscc-kit/codec/check';
import { survivesCollapsing } from './text/collapse-table.ts';
import { collapse } from './text/collapse.ts';
import { checkText, decodeUtf8 } from './text/input.ts';
import { squeezeWhitespace, trimToBytes } from './text/whitespace.ts';
import { lowerCase } from './unicode/case.ts';
import { categoryOf, codePointsOf, stringOf } from './unicode/characters.ts';
import { nfd, nfkc } from './unicode/forms.ts';

const separatesWords = (c: number) => categoryOf(c) === 'Z' || c === 9 || c === 10 || c === 13;

/** `text_normalize`, of a string or UTF-8. `keepWhitespace` leaves one space between words. */
export function textNormalize(
  text: string | Uint8Array,
  options: { keepWhitespace?: boolean } = {},
): string {
  checkText(text);
  checkOptions(options, ['keepWhitespace']);
  const { keepWhitespace = false } = options;
  checkBoolean('keepWhitespace', keepWhitespace);

  const decoded = typeof text === 'string' ? text : decodeUtf8(text);
  // The specification lower-cases before it decomposes. Either order gives the same text.
  if (!keepWhitespace) return collapse(decoded);
  const kept = lowerCase(nfd(codePointsOf(decoded))).filter(
    (c) => survivesCollapsing(c) || separatesWords(c),
  );
  return stringOf(nfkc(codePointsOf(squeezeWhitespace(stringOf(kept)))));
}

/** `text_trim`: at most 128 bytes of UTF-8, stripped. */
export function textTrim(text: string): string {
  return trimToBytes(text, 128);
}
