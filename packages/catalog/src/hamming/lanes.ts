/**
 * Compares a 32-bit word with five others at once. A table has, for each byte of the word and each
 * value of it, in how many bits it agrees with each of the five: five counts of 6 bits in one number.
 */
import { countOnes } from './bands.ts';

export const LANES = 5;
export const AGREEMENTS = 4 * 256;

const LANE_ONES = 0x01041041;
const LANE_TOPS = 32 * LANE_ONES;

/** Added to the counts, it lifts those to 32 that differ in at most `bits`. Under 32, none overflows. */
export const allowanceFor = (bits: number) => bits * LANE_ONES;

/** For the codes from `start` to `end`. `side` is which of a code's two words is compared. */
export function fillAgreements(
  table: Int32Array,
  words: Int32Array,
  side: number,
  start: number,
  end: number,
): void {
  for (let byte = 0; byte < 4; byte++) {
    const base = 256 * byte;
    // A byte is wider than a lane, so its halves are kept apart.
    let [low, high, used, ofZero] = [0, 0, 0, 0];
    for (let at = start, shift = 0; at < end; at++, shift += 6) {
      const value = (words[2 * at + side]! >>> (8 * byte)) & 0xff;
      low |= (value & 15) << shift;
      high |= (value >> 4) << shift;
      used |= 1 << shift;
      ofZero |= (8 - countOnes(value)) << shift;
    }
    table[base] = ofZero;
    for (let bit = 0, half = 1; bit < 8; bit++, half *= 2) {
      // Setting a bit gains an agreement with the codes that have it, and loses one with the rest.
      const step = (2 * (((bit < 4 ? low : high) >> (bit & 3)) & used) - used) | 0;
      for (let at = base; at < base + half; at++) table[at + half] = table[at]! + step;
    }
  }
}

/** Reports the codes that may be near one in the lanes. `spans` has a start, an end and an allowance for each row. */
export function compareLanes(
  table: Int32Array,
  words: Int32Array,
  side: number,
  spans: Int32Array,
  start: number,
  report: (inLane: number, other: number) => void,
): void {
  for (let span = 0; span < spans.length; span += 3) {
    const allowance = spans[span + 2]!;
    for (let other = spans[span]!, end = spans[span + 1]!; other < end; other++) {
      const word = words[2 * other + side]!;
      const low = table[word & 0xff]! + table[256 + ((word >>> 8) & 0xff)]!;
      const high = table[512 + ((word >>> 16) & 0xff)]! + table[768 + (word >>> 24)]!;
      for (let hits = (low + high + allowance) & LANE_TOPS; hits !== 0; hits &= hits - 1) {
        report(start + (((31 - Math.clz32(hits & -hits)) / 6) | 0), other);
      }
    }
  }
}
