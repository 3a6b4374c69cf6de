/** The checks of what is matched: a path and its units. */
import { parse, type Code } from '@iscc-kit/codec';
import { checkArray, checkOneOf, invalidArgument } from '@iscc-kit/codec/check';

export type CatalogEdition = 'iso' | 'v1';
export const CATALOG_EDITIONS: readonly CatalogEdition[] = ['iso', 'v1'];

/** Lone surrogates from U+DC80 stand for the bytes of a name that isn't UTF-8, so they are allowed. */
export function checkPath(path: unknown): asserts path is string {
  if (typeof path !== 'string' || path === '') throw invalidArgument('path', 'a name', path);
}

/** The units in some codes of any spelling, if they can be those of one file. */
export function readUnits(texts: readonly string[]): Code[] {
  checkArray('units', texts);
  const codes: Code[] = [];
  for (const text of texts) codes.push(...parse(text).units);
  for (const [at, code] of codes.entries()) {
    checkOneOf("the units' edition", code.edition, CATALOG_EDITIONS);
    if (code.edition !== codes[0]!.edition) throw invalidArgument('units', 'of one edition', texts);
    if (code.bits < 64) throw invalidArgument('a unit', 'of at least 64 bits', code.toString());
    if (codes.findIndex(({ mainType }) => mainType === code.mainType) < at) {
      throw invalidArgument('units', 'of different MainTypes', texts);
    }
  }
  return codes;
}
