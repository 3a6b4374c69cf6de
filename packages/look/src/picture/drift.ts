/** What two resamplers do differently all over a picture: one is sharper, and their grids lie a little apart. */
import type { PlanePair } from '@iscc-kit/kernels/internal/planes';
import type { Plane } from './plane.ts';

/** How `a` lies against `b`. Shifts are in pixels, and stretches are the further shift at the far edge. */
export interface Drift {
  /** Half the variance of the blur that `a` has more. */
  readonly softness: number;
  readonly shiftX: number;
  readonly shiftY: number;
  readonly stretchX: number;
  readonly stretchY: number;
}

/** Slopes and bends below these, squared, may be noise. They keep an even picture from showing a drift. */
const FAINT_SLOPE = 0.05;
const FAINT_BEND = 0.25;
const FAINT = [FAINT_BEND, FAINT_SLOPE, FAINT_SLOPE, FAINT_SLOPE, FAINT_SLOPE];
const EFFECTS = FAINT.length;
/** About this many pixels go into a fit. */
const SAMPLES = 2 ** 16;

/** Gauss-Jordan elimination. Each row ends with its right-hand side. */
function solve(rows: Float64Array[]): number[] {
  for (const [at, pivot] of rows.entries()) {
    for (const row of rows.filter((one) => one !== pivot)) {
      const factor = row[at]! / pivot[at]!;
      for (const [column, value] of pivot.entries()) row[column]! -= factor * value;
    }
  }
  return rows.map((row, at) => row[EFFECTS]! / row[at]!);
}

/** A least-squares fit of the gaps between the planes to the slopes and bends of their mean. */
export function driftOf(pair: PlanePair): Drift {
  // Odd, so as not to keep in step with an encoder's blocks.
  const step = Math.floor(Math.sqrt((pair.width * pair.height) / SAMPLES)) | 1;
  const { rows, count } = pair.driftEquations(step);
  for (const [effect, row] of rows.entries()) row[effect]! += FAINT[effect]! * (count + 1);
  const [softness = 0, shiftX = 0, shiftY = 0, stretchX = 0, stretchY = 0] = solve(rows);
  return { softness, shiftX, shiftY, stretchX, stretchY };
}

/** Sets the pair's gaps to `a` minus `b`, without what the drift explains. */
export function findGaps(pair: PlanePair, drift: Drift): void {
  const movesAlong = (length: number, shift: number, stretch: number) =>
    new Float64Array(length).map((_, at) => (shift + stretch * ((2 * at) / length - 1)) / 4);
  pair.findGaps(
    drift.softness,
    movesAlong(pair.width, drift.shiftX, drift.stretchX),
    movesAlong(pair.height, drift.shiftY, drift.stretchY),
  );
}

export const shiftOf = ({ shiftX, shiftY, stretchX, stretchY }: Drift) =>
  Math.max(Math.abs(shiftX), Math.abs(shiftY), Math.abs(stretchX), Math.abs(stretchY));

/** The plane read at places that lie off by a share of the drift. */
export function moved({ width, height, values }: Plane, drift: Drift, share: number): Plane {
  const placesAlong = (length: number, shift: number, stretch: number) =>
    new Float32Array(length).map((_, at) => {
      const place = at + share * (shift + stretch * ((2 * at) / length - 1));
      return Math.min(Math.max(place, 0), length - 1);
    });
  const columns = placesAlong(width, drift.shiftX, drift.stretchX);
  const result = new Float32Array(values.length);
  for (const [y, row] of placesAlong(height, drift.shiftY, drift.stretchY).entries()) {
    const [upper, lower] = [Math.floor(row) * width, Math.ceil(row) * width];
    const down = row % 1;
    for (let x = 0; x < width; x++) {
      const left = columns[x]! | 0;
      const right = Math.ceil(columns[x]!);
      const first = values[upper + left]! + down * (values[lower + left]! - values[upper + left]!);
      const second =
        values[upper + right]! + down * (values[lower + right]! - values[upper + right]!);
      result[y * width + x] = first + (columns[x]! - left) * (second - first);
    }
  }
  return { width, height, values: result };
}

/** Sets the gaps of the outermost pixels to 0. Resamplers differ in what they take to lie beyond the edge. */
export function clearRim(gaps: Float32Array, width: number): void {
  const rim = 2;
  gaps.fill(0, 0, rim * width).fill(0, -rim * width);
  for (let start = width; start < gaps.length; start += width)
    gaps.fill(0, start - rim, start + rim);
}
