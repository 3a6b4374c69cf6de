/** Lower-casing in Unicode 16.0. */
import { lower } from '../generated/unicode.ts';
import { isCased, isCaseIgnorable } from './characters.ts';
import { lazyTable } from './table.ts';

export const CAPITAL_SIGMA = 0x3a3;
export const FINAL_SIGMA = 0x3c2;
export const SMALL_SIGMA = 0x3c3;

const mappings = lazyTable<string>(lower);

/** How a sigma sees a neighbour. It is final after a cased one, unless another follows. */
export type Casing = 'ignorable' | 'cased' | 'uncased';

export function casingOf(codePoint: number): Casing {
  if (isCaseIgnorable(codePoint)) return 'ignorable';
  return isCased(codePoint) ? 'cased' : 'uncased';
}

function lowerCaseOf(c: number): number {
  // ASCII needs no table, which saves a fresh process from parsing it.
  if (c < 0x80) return c >= 0x41 && c <= 0x5a ? c + 0x20 : c;
  return mappings().get(c)?.codePointAt(0) ?? c;
}

/** For decomposed text, where the full mapping is one to one: only U+0130 gives two characters. */
export function lowerCase(text: readonly number[]): number[] {
  const isCasedBeside = (index: number, step: number) => {
    let at = index + step;
    while (at in text && casingOf(text[at]!) === 'ignorable') at += step;
    return at in text && casingOf(text[at]!) === 'cased';
  };
  return text.map((c, index) => {
    const isFinal = c === CAPITAL_SIGMA && isCasedBeside(index, -1) && !isCasedBeside(index, 1);
    return isFinal ? FINAL_SIGMA : lowerCaseOf(c);
  });
}
