import type { Difference } from '../difference.ts';

/** Where two Chromaprint fingerprints disagree. Empty if they agree along their whole length. */
export function compareSounds(_a: ArrayLike<number>, _b: ArrayLike<number>): Difference[] {
  throw new Error('to be written');
}

/** Likewise for MPEG-7 frame signatures. */
export function compareFootage(
  _a: readonly ArrayLike<number>[],
  _b: readonly ArrayLike<number>[],
): Difference[] {
  throw new Error('to be written');
}
