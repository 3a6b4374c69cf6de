/** Whether two pictures differ by no more than compression and resizing explain. docs/matching.md has the measurements. */
import type { Region } from '../difference.ts';
import { clearRim, driftOf, findGaps, moved, shiftOf } from './drift.ts';
import { areaOf, type Picture, type Size } from './picture.ts';
import { alphaOf, BLUENESS, BRIGHTNESS, pairOf, REDNESS, type Layer } from './plane.ts';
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

/** The sum of the greens of four pixels in a row, as they look on white. */
function greensAt({ data, channels }: Picture, pixel: number): number {
  const start = pixel * channels + 1;
  if (channels === 3) return data[start]! + data[start + 3]! + data[start + 6]! + data[start + 9]!;
  let shade = 0;
  for (let at = start; at < start + 16; at += 4) shade += (255 - data[at]!) * data[at + 2]!;
  return 4 * 255 - shade / 255;
}

/** Most pairs that differ end here, after a look at part of their green. */
function differGlaringly(a: Picture, b: Picture): boolean {
  const { width, height } = a;
  for (let top = 0; top + 4 <= height; top += 4) {
    for (let left = 0; left + 4 <= width; left += 4) {
      let gap = 0;
      for (let row = 0, at = top * width + left; row < 4; row++, at += width)
        gap += greensAt(a, at) - greensAt(b, at);
      if (Math.abs(gap) > 16 * GLARING) return true;
    }
  }
  return false;
}

/** `WHOLE` if two layers differ all over, and then the tiles that differ. Without `sizing`, any drift is allowed. */
export function placesIn(
  a: Layer,
  b: Layer,
  tolerance: Tolerance,
  sizing?: keyof typeof MOST_SHIFT,
): Region[] {
  const { width, height } = a;
  const pair = pairOf(a, b);
  pair.blur();
  let drift = driftOf(pair);
  const isAdrift =
    sizing && (shiftOf(drift) > MOST_SHIFT[sizing] || Math.abs(drift.softness) > MOST_SOFTNESS);
  const places = isAdrift || pair.cast() > MOST_CAST ? [WHOLE] : [];
  const isShifted = shiftOf(drift) > SLIGHT_SHIFT;
  if (isShifted) {
    // Each goes half the way, so that both lose the same sharpness.
    pair.a.set(moved({ width, height, values: pair.a }, drift, -0.5).values);
    pair.b.set(moved({ width, height, values: pair.b }, drift, 0.5).values);
    drift = driftOf(pair);
  }
  findGaps(pair, drift);
  if (isShifted || sizing === 'resized') clearRim(pair.gaps, width);
  const columns = Math.ceil(width / TILE);
  const excesses = excessesOf(pair, tolerance);
  for (let tile = 0; tile < excesses.length; tile++) {
    if (excesses[tile]! <= 1) continue;
    const [left, top] = [TILE * (tile % columns), TILE * Math.floor(tile / columns)];
    places.push({
      x: left / width,
      y: top / height,
      width: Math.min(TILE, width - left) / width,
      height: Math.min(TILE, height - top) / height,
    });
  }
  return places;
}

/** Where two pictures of one size differ: in brightness, then in colour, then in transparency. */
export function* differingPlaces(a: Picture, b: Picture): Generator<Region> {
  const sizing = isResized(a, b) ? 'resized' : 'unchanged';
  const [small, large] = smallerFirst(a.full, b.full);
  // What a changed digit leaves of itself shrinks with the copy.
  const detail = { ...DETAIL, printCeiling: 4 + (20 * small.width) / large.width };
  yield* placesIn({ ...a, mix: BRIGHTNESS }, { ...b, mix: BRIGHTNESS }, detail, sizing);
  const half = { width: Math.ceil(a.width / 2), height: Math.ceil(a.height / 2) };
  const [halfA, halfB] = [reduce(a, half), reduce(b, half)];
  for (const mix of [REDNESS, BLUENESS])
    yield* placesIn({ ...halfA, mix }, { ...halfB, mix }, COLOUR);
  if (a.channels === 4 && b.channels === 4) yield* placesIn(alphaOf(a), alphaOf(b), DETAIL);
}

/** Whether two pictures show no local difference at the smaller one's size. It stops at the first. */
export function areSamePictures(a: Picture, b: Picture): boolean {
  if (!haveSameShape(a.full, b.full) || isTooSmall(a.full, b.full)) return false;
  const pair = atOneSize(a, b);
  return !differGlaringly(...pair) && differingPlaces(...pair).next().done === true;
}
