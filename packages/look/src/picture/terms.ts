/** Compares the fine detail of two pictures of one size, by the cosine terms of their blocks of 8×8 pixels. */
import type { Grey } from './grey.ts';

type Side = 'a' | 'b';

/** Counts of one picture's terms. */
interface Counts {
  /** Those that the other picture lacks. */
  alone: number;
  /** The coarse terms that its codec didn't round to 0. Counted only if its steps are known. */
  coded: number;
  /** Those of them from which the other's term is under a quarter of a step away, and those from which it is over half. */
  near: number;
  far: number;
}

export type CosineTerms = Record<Side, Counts>;

const SIDE = 8;
const MOST_BLOCKS = 4096;
/** Rounding the pixels to 8 bits makes no term as large as this. */
const FAINTEST = 2;
/** A term is lacking where it is so many times weaker. */
const FAR_WEAKER = 4;
/** Resamplers differ in the terms from this one on. */
const RESIZED_TERMS = 6;

const COSINES = new Float64Array(SIDE * SIDE).map((_, at) => {
  const [term, pixel] = [at >> 3, at & 7];
  return Math.cos(((2 * pixel + 1) * term * Math.PI) / 16) / (term === 0 ? Math.sqrt(8) : 2);
});
const halfway = new Float64Array(SIDE * SIDE);

/** Transforms eight rows, and writes them as columns. */
function transformRows(from: ArrayLike<number>, start: number, stride: number, to: Float64Array) {
  for (let row = 0; row < SIDE; row++, start += stride) {
    for (let term = 0; term < SIDE; term++) {
      let sum = 0;
      for (let at = 0; at < SIDE; at++) sum += COSINES[SIDE * term + at]! * from[start + at]!;
      to[SIDE * term + row] = sum;
    }
  }
}

/** Whether a block reaches black or white. A decoder cuts off what lies beyond, which moves its terms. */
function isClipped({ data, width }: Grey, start: number): boolean {
  for (let row = start; row < start + SIDE * width; row += width)
    for (let at = row; at < row + SIDE; at++) if (data[at]! < 2 || data[at]! > 253) return true;
  return false;
}

/** The 64 terms of each pair of blocks, row by row. Of a large picture it takes an even spread. */
function* blocksOf(a: Grey, b: Grey) {
  const [columns, rows] = [a.width >> 3, a.height >> 3];
  const step = SIDE * Math.ceil(Math.sqrt((columns * rows) / MOST_BLOCKS));
  const terms = [new Float64Array(SIDE * SIDE), new Float64Array(SIDE * SIDE)] as const;
  for (let top = 0; top < SIDE * rows; top += step) {
    for (let left = 0; left < SIDE * columns; left += step) {
      for (const [side, { data, width }] of [a, b].entries()) {
        transformRows(data, top * width + left, width, halfway);
        transformRows(halfway, 0, SIDE, terms[side]!);
      }
      yield { terms, isClipped: [a, b].some((grey) => isClipped(grey, top * grey.width + left)) };
    }
  }
}

const noCounts = (): Counts => ({ alone: 0, coded: 0, near: 0, far: 0 });

interface TermOptions {
  readonly isResized: boolean;
  readonly steps: Partial<Record<Side, readonly number[]>>;
}

function count(counts: Counts, own: Float64Array, other: Float64Array, reach: number) {
  for (let row = 0; row < reach; row++) {
    for (let at = SIDE * row; at < SIDE * row + reach; at++) {
      const size = Math.abs(own[at]!);
      if (size > FAINTEST && size > FAR_WEAKER * Math.abs(other[at]!)) counts.alone++;
    }
  }
}

/** Without the mean, which repeats all over an even ground. */
const COARSE_TERMS = [1, 2, 8, 9, 16];

/** The other's own rounding, to its steps and to 8 bits, may put a term further away. */
function countSteps(
  counts: Counts,
  [own, other]: readonly [Float64Array, Float64Array],
  steps: readonly number[],
  otherSteps: readonly number[] = [],
) {
  for (const at of COARSE_TERMS) {
    const step = steps[at]!;
    const coded = step * Math.round(own[at]! / step);
    // A term is off its step where decoding has cut off the block's colours.
    if (coded === 0 || Math.abs(own[at]! - coded) > 1) continue;
    const gap = Math.abs(coded - other[at]!);
    counts.coded++;
    if (gap < step / 4) counts.near++;
    if (gap > (step + Math.min(otherSteps[at] ?? 0, step)) / 2 + 1) counts.far++;
  }
}

export function countTerms(a: Grey, b: Grey, { isResized, steps }: TermOptions): CosineTerms {
  const terms = { a: noCounts(), b: noCounts() };
  const reach = isResized ? RESIZED_TERMS : SIDE;
  for (const block of blocksOf(a, b)) {
    const [x, y] = block.terms;
    count(terms.a, x, y, reach);
    count(terms.b, y, x, reach);
    if (block.isClipped) continue;
    if (steps.a) countSteps(terms.a, [x, y], steps.a, steps.b);
    if (steps.b) countSteps(terms.b, [y, x], steps.b, steps.a);
  }
  return terms;
}

/** How many times more terms are in `side` alone than in the other alone. A handful decides nothing. */
export const surplusOf = (terms: CosineTerms, side: Side) =>
  (terms[side].alone + 5) / (terms[side === 'a' ? 'b' : 'a'].alone + 5);
