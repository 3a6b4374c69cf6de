/** The 64 bits of a keypoint: the signs of the lowest terms of the cosine transform of a square round it. */
import type { Keypoint, ScaleSpace } from '@iscc-kit/kernels/internal/keypoints';

/** The square's side and its blur, in the keypoint's scale. */
export const SQUARE = 12;
const BLUR = 0.9;

const SAMPLES = 16;
const FREQUENCIES = 9;

const COSINES = Float32Array.from({ length: FREQUENCIES * SAMPLES }, (_, at) =>
  Math.cos((Math.PI * Math.floor(at / SAMPLES) * ((at % SAMPLES) + 0.5)) / SAMPLES),
);

/** Lowest first, and without the mean. Of equal ones, that with the lower frequency down. */
const TERMS = Array.from({ length: FREQUENCIES ** 2 }, (_, at) => ({
  across: at % FREQUENCIES,
  down: Math.floor(at / FREQUENCIES),
}))
  .sort((a, b) => a.across ** 2 + a.down ** 2 - b.across ** 2 - b.down ** 2)
  .slice(1, 65);

const samples = new Float32Array(SAMPLES ** 2);
const halfway = new Float32Array(FREQUENCIES * SAMPLES);

function termOf(values: Float32Array, line: number, frequency: number): number {
  let sum = 0;
  for (let at = 0; at < SAMPLES; at++)
    sum += values[line * SAMPLES + at]! * COSINES[frequency * SAMPLES + at]!;
  return sum;
}

/** Sets the bits in the first 8 bytes of `to`. */
export function describe(to: Uint8Array, space: ScaleSpace, keypoint: Keypoint): void {
  const { scale } = keypoint;
  const grid = { count: SAMPLES, spacing: (SQUARE * scale) / SAMPLES, blur: BLUR * scale };
  space.sample(samples, keypoint, grid);
  for (let across = 0; across < FREQUENCIES; across++) {
    for (let row = 0; row < SAMPLES; row++)
      halfway[across * SAMPLES + row] = termOf(samples, row, across);
  }
  for (let term = 0; term < 64; term++) {
    const { across, down } = TERMS[term]!;
    // The terms are dealt out to the four bands of an index in turn, as the low ones tell least.
    const bit = 16 * (term % 4) + (term >> 2);
    // Above the noise of floating point, so that an even square has no bit set.
    if (termOf(halfway, across, down) > 1) to[bit >> 3]! |= 0x80 >> (bit & 7);
  }
}
