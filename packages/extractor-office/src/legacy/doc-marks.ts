/** The marks of a Word 97 file, as far as its characters state them without a style. */
import type { Marks } from '../marks.ts';
import type { Characters, Property } from './doc-characters.ts';

const STRIKE: Property = { code: 0x0837, shortCode: 0x57, mask: 1 };
const DOUBLE_STRIKE: Property = { code: 0x2a53, shortCode: 0x73, mask: 1 };
/** 1 for a superscript and 2 for a subscript. */
const SCRIPT: Property = { code: 0x2a48, shortCode: 0x68, mask: 3 };
/** In half points, of which the low byte is enough. A piece has no code for it. */
const POSITION: Property = { code: 0x4845, shortCode: -1, mask: 0xff };
const SHIFTS = [0, 1, -1];
const CELL_END = '\x07';

/** Takes the characters in `ranges`, apart from those that are `deleted`. */
export function addMarks(
  { text, deleted, valuesOf }: Characters,
  ranges: readonly (readonly [start: number, end: number])[],
  marks: Marks,
): void {
  const [strike, double, script] = [valuesOf(STRIKE), valuesOf(DOUBLE_STRIKE), valuesOf(SCRIPT)];
  const position = Int8Array.from(valuesOf(POSITION));
  // A row ends with the same character as a cell, so the ends since the last text stand for the column.
  let ends = 0;
  for (const [start, end] of ranges) {
    for (let at = start; at < Math.min(end, text.length); at++) {
      const character = text[at]!;
      if (deleted[at]) continue;
      if (character === CELL_END) marks.cell(++ends);
      else {
        if (/[^\s\p{Cc}]/u.test(character)) ends = 0;
        const isStruck = Boolean(strike[at] || double[at]);
        marks.text(character, { isStruck, shift: SHIFTS[script[at]!] || position[at] });
      }
    }
  }
}
