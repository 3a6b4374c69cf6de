/** Finds how one picture lies in another. */
import type { Region } from '../difference.ts';
import { oriented, shrink, type Picture } from './picture.ts';
import { BRIGHTNESS, planeOf } from './plane.ts';
import { WHOLE } from './reduce.ts';
import { likenessOf, sketcherOf, type Sketcher } from './sketch.ts';

export interface Alignment {
  /** The EXIF orientation that turns `a` as `b` is turned. */
  readonly orientation: number;
  /** The picture of which the other is only `region`. */
  readonly outer: 'a' | 'b';
  readonly region: Region;
  /** From −1 to 1. */
  readonly likeness: number;
}

const WORKING_PIXELS = 160 * 160;
/** The cells along a side of the sketches that the search and the refinement compare. */
const ROUGH = 12;
const EXACT = 32;
/** A likeness that no other alignment would beat by enough to matter. */
const CONVINCING = 0.8;
/** The search goes down to this share of the largest size at which one picture fits in the other. */
const LEAST_SCALE = 0.55;
const SCALE_STEP = 0.94;
const MOVES_IN_A_SIDE = 20;

interface Side {
  readonly aspect: number;
  readonly sketch: Sketcher;
}

type Placing = Pick<Alignment, 'region' | 'likeness'>;

const sideOf = (picture: Picture): Side => ({
  aspect: picture.width / picture.height,
  sketch: sketcherOf(planeOf(picture, BRIGHTNESS)),
});

const bestOf = <P extends Placing>(placings: P[]) =>
  placings.reduce((best, one) => (one.likeness > best.likeness ? one : best));

function placerOf(outer: Side, inner: Side, cells: number) {
  const wanted = inner.sketch(WHOLE, cells);
  return (region: Region): Placing => ({
    region,
    likeness: likenessOf(wanted, outer.sketch(region, cells)),
  });
}

/** Evenly spread over the room that a length leaves, with one in the middle. */
function startsFor(length: number, isCentred: boolean): number[] {
  const moves = isCentred
    ? 0
    : Math.min(Math.round(((1 - length) / length / 2) * MOVES_IN_A_SIDE), 40);
  return Array.from(
    { length: 2 * moves + 1 },
    (_, at) => (1 - length) * (moves ? at / (2 * moves) : 0.5),
  );
}

/** Regions that have the inner picture's shape. */
function* regionsFor(outer: Side, inner: Side, isCentred: boolean): Generator<Region> {
  const ratio = inner.aspect / outer.aspect;
  for (let scale = 1; scale >= LEAST_SCALE; scale *= SCALE_STEP) {
    const [width, height] = [scale * Math.min(ratio, 1), scale * Math.min(1 / ratio, 1)];
    for (const y of startsFor(height, isCentred))
      for (const x of startsFor(width, isCentred)) yield { x, y, width, height };
  }
}

/** The region with one edge moved, in each way, and with all edges moved at once. */
function neighboursOf({ x, y, width, height }: Region, step: number): Region[] {
  const moves = [
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
    [1, 1, -1, -1],
  ] as const;
  return [step, -step].flatMap((by) =>
    moves.map((move) => {
      const left = Math.max(x + move[0] * by * width, 0);
      const top = Math.max(y + move[1] * by * height, 0);
      const right = Math.min(x + width + move[2] * by * width, 1);
      const bottom = Math.min(y + height + move[3] * by * height, 1);
      return { x: left, y: top, width: right - left, height: bottom - top };
    }),
  );
}

function refine(outer: Side, inner: Side, start: Region): Placing {
  const place = placerOf(outer, inner, EXACT);
  let best = place(start);
  for (let step = 0.02, tries = 0; step > 0.002 && tries < 16; tries++) {
    const next = bestOf([best, ...neighboursOf(best.region, step).map(place)]);
    if (next === best) step /= 2;
    best = next;
  }
  return best;
}

/** Tries the whole pictures in each orientation, then central regions, then any region of the upright ones. */
export function align(a: Picture, b: Picture): Alignment {
  const small = shrink(a, WORKING_PIXELS);
  const sideB = sideOf(shrink(b, WORKING_PIXELS));
  const ways = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((orientation) => {
    const sideA = sideOf({ ...small, ...oriented(small, orientation) });
    return [
      { orientation, outer: 'a', sides: [sideA, sideB] },
      { orientation, outer: 'b', sides: [sideB, sideA] },
    ] as const;
  });
  type Way = (typeof ways)[number];

  function search(among: readonly Way[], regionsOf: (way: Way) => Iterable<Region>): Alignment {
    const rough = among.map((way) => ({
      way,
      ...bestOf(Array.from(regionsOf(way), placerOf(...way.sides, ROUGH))),
    }));
    // The upright has a head start, so that a symmetric picture isn't called mirrored.
    const rank = ({ way, likeness }: (typeof rough)[number]) =>
      likeness + (way.orientation === 1 ? 0.02 : 0);
    const likeliest = rough.sort((one, two) => rank(two) - rank(one)).slice(0, 2);
    return likeliest
      .map(({ way: { sides, ...way }, region }) => ({ ...way, ...refine(...sides, region) }))
      .reduce((best, one) => (one.likeness > best.likeness + 0.02 ? one : best));
  }

  const central = search(ways, ({ sides }) => [WHOLE, ...regionsFor(...sides, true)]);
  if (central.likeness >= CONVINCING) return central;
  return bestOf([central, search(ways.slice(0, 2), ({ sides }) => regionsFor(...sides, false))]);
}
