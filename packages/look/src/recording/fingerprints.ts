import type { Difference } from '../difference.ts';
import { compareTimelines } from './timeline.ts';

/** Chromaprint gives a value every 1,365 of 11,025 samples a second, each made from 2.6 seconds. */
const STEP = 1365 / 11_025;
const OVERHANG = 2.6;
const SLACK = 2;

/** Bits are averaged over a second. Towards the ends, which few values cover, that narrows to three values. */
const REACH = 4;
const NARROWEST = 3;

/**
 * A codec flips a bit here and there. A delay of part of a step flips up to three in every value,
 * so the limit rises with what is typical of the pair.
 */
const limitFor = (typical: number) => Math.min(2 + 1.5 * typical, 5.5);

function countBits(value: number): number {
  let count = 0;
  for (let rest = value; rest !== 0; rest &= rest - 1) count++;
  return count;
}

function smooth(bits: readonly number[]): number[] {
  return bits.map((_, at) => {
    const reach = Math.min(REACH, at, bits.length - 1 - at);
    const start = Math.max(0, Math.min(at - reach, bits.length - NARROWEST));
    const near = bits.slice(start, Math.max(at + reach + 1, NARROWEST));
    return near.reduce((sum, count) => sum + count) / near.length;
  });
}

/** Where two Chromaprint fingerprints disagree. Empty if they agree along their whole length. */
export function compareFingerprints(a: ArrayLike<number>, b: ArrayLike<number>): Difference[] {
  const distance = (inA: number, inB: number) => countBits(a[inA]! ^ b[inB]!);
  return compareTimelines({
    lengths: [a.length, b.length],
    step: STEP,
    overhang: OVERHANG,
    slack: SLACK,
    distance,
    judge(start, end, offset) {
      const means = smooth(
        Array.from({ length: end - start }, (_, at) => distance(start + at + offset, start + at)),
      );
      const limit = limitFor(means.toSorted((one, other) => one - other)[means.length >> 1]!);
      return means.map((mean) => mean > limit);
    },
  });
}
