/** Properties of code points in Unicode 16.0. The runtime's own tables are never asked. */
import { properties } from '../generated/unicode.ts';
import { lazyTable } from './table.ts';

const CATEGORIES = ['C', 'L', 'M', 'N', 'Nd', 'P', 'S', 'Z'] as const;

const runs = lazyTable<number>(properties);
const propertiesOf = (codePoint: number) => runs().getRun(codePoint);

/** The major category, with decimal digits apart from other numbers. Unassigned is `C`. */
export const categoryOf = (codePoint: number) => CATEGORIES[propertiesOf(codePoint) & 7]!;
export const isCased = (codePoint: number) => (propertiesOf(codePoint) & 8) !== 0;
export const isCaseIgnorable = (codePoint: number) => (propertiesOf(codePoint) & 16) !== 0;
export const isNeverComposed = (codePoint: number) => (propertiesOf(codePoint) & 32) !== 0;
export const combiningClassOf = (codePoint: number) => propertiesOf(codePoint) >> 7;

/** Whether normalising may compose it with the character before, or move it past that. */
export const joinsBackward = (codePoint: number) => propertiesOf(codePoint) >> 6 !== 0;

/** The standard's whitespace, which is not that of `\s` and `trim()`. */
export function isWhitespace(c: number): boolean {
  if (c < 0x1680)
    return (c >= 9 && c <= 13) || (c >= 0x1c && c <= 0x20) || c === 0x85 || c === 0xa0;
  return c <= 0x3000 && categoryOf(c) === 'Z';
}

export function codePointsOf(text: string): number[] {
  const codePoints = [];
  for (const character of text) codePoints.push(character.codePointAt(0)!);
  return codePoints;
}

export function stringOf(codePoints: readonly number[] | Uint32Array): string {
  // A call takes only so many arguments.
  const step = 4096;
  let text = '';
  for (let at = 0; at < codePoints.length; at += step) {
    text += String.fromCodePoint.apply(null, codePoints.slice(at, at + step) as number[]);
  }
  return text;
}
