/** Says how one picture differs from another. */
import { other, TONE, unchecked, type Difference, type Region } from '../difference.ts';
import { align, type Alignment } from './align.ts';
import {
  areaOf,
  COARSE_PIXELS,
  oriented,
  shrink,
  sizeWithin,
  type Picture,
  type Size,
} from './picture.ts';
import { BLUENESS, BRIGHTNESS, medianOf, planeOf, REDNESS, type Plane } from './plane.ts';
import { reduce, WHOLE } from './reduce.ts';
import { joinPlaces, regionDifference, rounded } from './regions.ts';
import { atOneSize, differingPlaces, haveSameShape, isTooSmall, placesIn } from './same.ts';
import type { Tolerance } from './tiles.ts';

/** The least likeness of two pictures of one scene. docs/matching.md has the measurements. */
const RELATED = 0.6;
/** A region with more of each side than this is the whole picture. */
const NEARLY_ALL = 0.985;
/** An alignment is good to about a pixel at this size, and only clear differences show through that. */
const ALIGNED_PIXELS = 192 * 192;
const CLEAR: Tolerance = { floor: 20, factor: 4, ceiling: 64 };
/** Half the picture is off by this many levels where the tone differs. */
const TONE_GAP = 2;

/** By EXIF orientation: whether it mirrors, and how far it then turns clockwise. */
const TURNS = [
  [false, 0],
  [true, 0],
  [false, 180],
  [true, 180],
  [true, 270],
  [false, 90],
  [true, 90],
  [false, 270],
] as const;
/** By EXIF orientation, the one that undoes it. */
const INVERSES = [1, 2, 3, 4, 5, 8, 7, 6] as const;

function turnsOf(orientation: number): Difference[] {
  const [isMirrored, degrees] = TURNS[orientation - 1]!;
  const differences: Difference[] = isMirrored ? [{ type: 'mirrored', summary: 'mirrored' }] : [];
  if (degrees) differences.push({ type: 'turned', degrees, summary: `turned by ${degrees}°` });
  return differences;
}

function orientedRegion({ x, y, width, height }: Region, orientation: number): Region {
  if ([2, 3, 7, 8].includes(orientation)) x = 1 - x - width;
  if ([3, 4, 6, 7].includes(orientation)) y = 1 - y - height;
  return orientation >= 5 ? { x: y, y: x, width: height, height: width } : { x, y, width, height };
}

function framingOf({ orientation, outer, region }: Alignment): Difference {
  const percent = Math.round(100 * areaOf(region));
  if (outer === 'b') {
    const summary = `with ${100 - percent}% around it, such as a border or a bar`;
    return { type: 'extended', region: rounded(region), summary };
  }
  const shown = orientedRegion(region, INVERSES[orientation - 1]!);
  return { type: 'cropped', region: rounded(shown), summary: `cropped to ${percent}%` };
}

function turned(picture: Picture, orientation: number): Picture {
  if (orientation === 1) return picture;
  const small = shrink(picture, COARSE_PIXELS);
  const { width, height } = picture.full;
  const full = orientation >= 5 ? { width: height, height: width } : picture.full;
  return { ...oriented(small, orientation), full };
}

function differInTone(a: Picture, b: Picture): boolean {
  const size = sizeWithin(a, 32 * 32);
  const pair = [reduce(a, size), reduce(b, size)];
  return [BRIGHTNESS, REDNESS, BLUENESS].some((mix) => {
    const [own, others] = pair.map((picture) => planeOf(picture, mix).values);
    return medianOf(own!.map((value, at) => Math.abs(value - others![at]!))) > TONE_GAP;
  });
}

/** Gives each level of `a` the brightness that `b` mostly has in its place. */
function withToneOf(a: Plane, b: Plane): Plane {
  const seen = Array.from({ length: 64 }, (): number[] => []);
  for (const [at, value] of a.values.entries()) seen[value >> 2]!.push(b.values[at]! - value);
  const changes = seen.map(medianOf);
  return { ...a, values: a.values.map((value) => value + changes[value >> 2]!) };
}

function clearPlaces(a: Picture, b: Picture, hasOtherTone: boolean): Region[] {
  const [own, others] = [planeOf(a, BRIGHTNESS), planeOf(b, BRIGHTNESS)];
  const places = placesIn(hasOtherTone ? withToneOf(own, others) : own, others, CLEAR);
  return places.filter((place) => place !== WHOLE);
}

const within = (outer: Region, { x, y, width, height }: Region): Region => ({
  x: outer.x + x * outer.width,
  y: outer.y + y * outer.height,
  width: width * outer.width,
  height: height * outer.height,
});

/** How the parts that both pictures show differ. With `isExact`, they lie on each other to the pixel. */
function contentOf(
  a: Picture,
  b: Picture,
  inA: Region,
  inB: Region,
  isExact: boolean,
): Difference[] {
  const sizeOf = (picture: Size, { width, height }: Region) => ({
    width: Math.ceil(picture.width * width),
    height: Math.ceil(picture.height * height),
  });
  const size = sizeWithin(sizeOf(b, inB), Math.min(ALIGNED_PIXELS, areaOf(sizeOf(a, inA))));
  const pair = [reduce(a, size, inA), reduce(b, size, inB)] as const;
  const hasOtherTone = differInTone(...pair);
  const places =
    isExact && !hasOtherTone
      ? [...differingPlaces(...atOneSize(a, b))]
      : clearPlaces(...pair, hasOtherTone);
  const local = places.filter((place) => place !== WHOLE);
  const regions = joinPlaces(local.length > 0 ? local : places);
  const differences = regions.map((region) => regionDifference(within(inB, region)));
  return hasOtherTone ? [TONE, ...differences] : differences;
}

function differencesOf(upright: Picture, b: Picture, alignment: Alignment): Difference[] {
  const { orientation, outer, region } = alignment;
  const a = turned(upright, orientation);
  const turns = turnsOf(orientation);
  if (Math.min(region.width, region.height) < NEARLY_ALL) {
    const [inA, inB] = outer === 'a' ? [region, WHOLE] : [WHOLE, region];
    return [...turns, framingOf(alignment), ...contentOf(a, b, inA, inB, false)];
  }
  const isExact = haveSameShape(a.full, b.full);
  const shape = isExact ? [] : [other('other proportions')];
  return [...turns, ...shape, ...contentOf(a, b, WHOLE, WHOLE, isExact)];
}

/** For two pictures that aren't the same: how `b` differs. There is always at least one difference. */
export function describePictures(
  a: Picture,
  b: Picture,
): { isRelated: boolean; differences: Difference[] } {
  const alignment = align(a, b);
  if (alignment.likeness < RELATED)
    return { isRelated: false, differences: [other('another picture')] };
  const differences = differencesOf(a, b, alignment);
  if (differences.length > 0) return { isRelated: true, differences };
  const rest = isTooSmall(a.full, b.full)
    ? unchecked('one picture is too small to compare')
    : other('small differences');
  return { isRelated: true, differences: [rest] };
}
