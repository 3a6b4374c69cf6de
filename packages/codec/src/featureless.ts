import { countOnes } from './bits.ts';
import { invalidArgument } from './check.ts';
import type { Code } from './code.ts';
import { parse } from './parse.ts';

const WORD_BYTES = 8;
const FEWEST_ONES = 8;

export const isImageCode = ({ mainType, subType }: Code) =>
  mainType === 'CONTENT' && subType === 'IMAGE';

/**
 * Whether a whole 64-bit word of an Image-Code has under 8 bits set, as for a flat image. Such codes
 * match unrelated images.
 */
export function isFeatureless(code: string | Code): boolean {
  const unit = parse(code);
  if (!isImageCode(unit)) throw invalidArgument('code', 'an Image-Code', unit.toString());
  for (let end = WORD_BYTES; end <= unit.body.length; end += WORD_BYTES) {
    if (countOnes(unit.body.slice(end - WORD_BYTES, end)) < FEWEST_ONES) return true;
  }
  return false;
}
