/** Whether two pictures differ by no more than compression and resizing explain. docs/matching.md has the measurements. */
import type { Region } from '../difference.ts';
import { clearRim, driftOf, gapsOf, moved, shiftOf } from './drift.ts';
import { areaOf, type Picture, type Size } from './picture.ts';
import { alphaOf, BLUENESS, blur, BRIGHTNESS, planeOf, REDNESS, type Plane } from './plane.ts';
import { reduce, WHOLE } from './reduce.ts';
import { excessesOf, TILE, type Tolerance } from './tiles.ts';

const DETAIL: Tolerance = { floor: 6, factor: 4, ceiling: 24 };
/** Encoders keep colour at half the size, and spend few bits on it. */
const COLOUR: Tolerance = { floor: 7, factor: 4, ceiling: 30 };

/** In pixels. Resizing rounds the size and moves the grid, but between equal sizes a shift is a camera's. */
const MOST_SHIFT = { resized: 0.65, unchanged: 0.25 };
/** Up to this, a shift is taken out of the gaps without moving a pixel. */
const SLIGHT_SHIFT = 0.25;
const MOST_SOFTNESS = 0.35;
/** The mean gap over the whole picture, in levels of 255. */
const MOST_CAST = 1.8;
/** No copy has a block of 4×4 pixels whose mean is off by this much. */
const GLARING = 64;

/** The longer side that a smaller copy needs to show anything, and that it needs if it is under a quarter. */
const LEAST_SIDE = 64;
const LEAST_THUMBNAIL = 200;

const longerSide = ({ width, height }: Size) => Math.max(width, height);
const smallerFirst = (a: Size, b: Size): [Size, Size] => (areaOf(a) <= areaOf(b) ? [a, b] : [b, a]);
const isResized = ({ full: a }: Picture, { full: b }: Picture) =>
  a.width !== b.width || a.height !== b.height;

/** Whether one size can be the other scaled, with each side rounded. */
export function haveSameShape(a: Size, b: Size): boolean {
  const [small, large] = smallerFirst(a, b);
  const [across, down] = [small.width / large.width, small.height / large.height];
  return Math.abs(across - down) <= 1 / large.width + 1 / large.height;
}

export function isTooSmall(a: Size, b: Size): boolean {
  const [small = 0, large = 0] = smallerFirst(a, b).map(longerSide);
  return small < large && small < (4 * (small + 1) < large ? LEAST_THUMBNAIL : LEAST_SIDE);
}

export function atOneSize(a: Picture, b: Picture): [Picture, Picture] {
  const size = { width: Math.min(a.width, b.width), height: Math.min(a.height, b.height) };
  return [reduce(a, size), reduce(b, size)];
}

/** Most pairs that differ end here, after a look at part of their green. */
function differGlaringly(a: Picture, b: Picture): boolean {
  const greenOf = ({ data, channels }: Picture, at: number) =>
    channels === 3
      ? data[3 * at + 1]!
      : 255 - ((255 - data[4 * at + 1]!) * data[4 * at + 3]!) / 255;
  const { width, height } = a;
  for (let top = 0; top + 4 <= height; top += 4) {
    for (let left = 0; left + 4 <= width; left += 4) {
      let sum = 0;
      for (let pixel = 0; pixel < 16; pixel++) {
        const at = (top + (pixel >> 2)) * width + left + (pixel & 3);
        sum += greenOf(a, at) - greenOf(b, at);
      }
      if (Math.abs(sum) > 16 * GLARING) return true;
    }
  }
  return false;
}

/** How far one plane is higher on average, or further from 0, as colour is that is more saturated. */
function castOf({ values: a }: Plane, { values: b }: Plane): number {
  let higher = 0;
  let further = 0;
  for (let at = 0; at < a.length; at++) {
    higher += a[at]! - b[at]!;
    further += Math.abs(a[at]!) - Math.abs(b[at]!);
  }
  return Math.max(Math.abs(higher), Math.abs(further)) / a.length;
}

/**
 * Gives `WHOLE` if two planes differ all over, and then the tiles that differ. Without `sizing`, any drift
 * is allowed. It blurs the planes.
 */
export function* placesIn(
  a: Plane,
  b: Plane,
  tolerance: Tolerance,
  sizing?: keyof typeof MOST_SHIFT,
): Generator<Region> {
  let drift = driftOf(blur(a), blur(b));
  const isAdrift =
    sizing && (shiftOf(drift) > MOST_SHIFT[sizing] || Math.abs(drift.softness) > MOST_SOFTNESS);
  if (isAdrift || castOf(a, b) > MOST_CAST) yield WHOLE;
  const isShifted = shiftOf(drift) > SLIGHT_SHIFT;
  if (isShifted) {
    // Each goes half the way, so that both lose the same sharpness.
    [a, b] = [moved(a, drift, -0.5), moved(b, drift, 0.5)];
    drift = driftOf(a, b);
  }
  const gaps = gapsOf(a, b, drift);
  if (isShifted || sizing === 'resized') clearRim(gaps, a.width);
  const columns = Math.ceil(a.width / TILE);
  for (const [tile, excess] of excessesOf(a, b, gaps, tolerance).entries()) {
    if (excess <= 1) continue;
    const [left, top] = [TILE * (tile % columns), TILE * Math.floor(tile / columns)];
    yield {
      x: left / a.width,
      y: top / a.height,
      width: Math.min(TILE, a.width - left) / a.width,
      height: Math.min(TILE, a.height - top) / a.height,
    };
  }
}

/** Where two pictures of one size differ: in brightness, then in colour, then in transparency. */
export function* differingPlaces(a: Picture, b: Picture): Generator<Region> {
  const sizing = isResized(a, b) ? 'resized' : 'unchanged';
  const [small, large] = smallerFirst(a.full, b.full);
  // What a changed digit leaves of itself shrinks with the copy.
  const detail = { ...DETAIL, printCeiling: 4 + (20 * small.width) / large.width };
  yield* placesIn(planeOf(a, BRIGHTNESS), planeOf(b, BRIGHTNESS), detail, sizing);
  const half = { width: Math.ceil(a.width / 2), height: Math.ceil(a.height / 2) };
  const [halfA, halfB] = [reduce(a, half), reduce(b, half)];
  for (const mix of [REDNESS, BLUENESS])
    yield* placesIn(planeOf(halfA, mix), planeOf(halfB, mix), COLOUR);
  if (a.channels === 4 && b.channels === 4) yield* placesIn(alphaOf(a), alphaOf(b), DETAIL);
}

/** Whether two pictures show no local difference at the smaller one's size. It stops at the first. */
export function areSamePictures(a: Picture, b: Picture): boolean {
  if (!haveSameShape(a.full, b.full) || isTooSmall(a.full, b.full)) return false;
  const pair = atOneSize(a, b);
  return !differGlaringly(...pair) && differingPlaces(...pair).next().done === true;
}
