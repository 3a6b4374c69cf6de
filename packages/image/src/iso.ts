import { encodeUnit } from '@iscc-kit/codec';
import { bitsOf } from '@iscc-kit/codec/check';
import { blockHash, type Offset } from './block-hash.ts';
import { rowsFromValues } from './grid.ts';

export const BLOCKS: readonly Offset[] = [
  [0, 0],
  [8, 0],
  [0, 8],
  [8, 8],
];

/** The Image-Code of 32×32 grey pixels, row by row. */
export function imageCode(
  pixels: ArrayLike<number>,
  options?: { bits?: number | undefined },
): { iscc: string } {
  const bits = bitsOf(options);
  const digest = blockHash(rowsFromValues(pixels), BLOCKS);
  return { iscc: encodeUnit({ mainType: 'CONTENT', subType: 'IMAGE' }, digest, bits) };
}
