import { parse } from '@iscc-kit/codec';
import { invalidArgument } from '@iscc-kit/codec/check';

const WORD_BYTES = 8;
const FEWEST_BITS = 8;

function countBits(bytes: Uint8Array): number {
  let count = 0;
  for (const byte of bytes) for (let rest = byte; rest > 0; rest >>= 1) count += rest & 1;
  return count;
}

/** Whether a whole 64-bit word of an Image-Code has under 8 bits set, as for a flat image. */
export function isFeatureless(code: string): boolean {
  const { mainType, subType, body } = parse(code);
  if (mainType !== 'CONTENT' || subType !== 'IMAGE') {
    throw invalidArgument('code', 'an Image-Code', code);
  }
  for (let end = WORD_BYTES; end <= body.length; end += WORD_BYTES) {
    if (countBits(body.subarray(end - WORD_BYTES, end)) < FEWEST_BITS) return true;
  }
  return false;
}
