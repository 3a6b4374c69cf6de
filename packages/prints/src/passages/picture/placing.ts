/** How an entry's picture lies on the query's, from the keypoints that are alike in both. */
import { countOnes } from '../../hamming/bands.ts';
import { THRESHOLDS } from '../../thresholds.ts';
import type { Keypoint, Picture, Point } from './keypoints.ts';

export interface Pair {
  readonly entry: Keypoint;
  readonly query: Keypoint;
  readonly distance: number;
  /** How many other keypoints of the query are about as near, or nearer. */
  readonly rivals: number;
}

/** Takes a point of the entry to the query. */
export interface Placing {
  readonly from: Point;
  readonly to: Point;
  /** Where a step to the right goes, and where a step down. */
  readonly right: Point;
  readonly down: Point;
  readonly scale: number;
}

export interface Fit {
  readonly placing: Placing;
  /** At most one for each keypoint of the entry. */
  readonly pairs: readonly Pair[];
}

/** In a pattern, everything is like everything. These bound the work for a picture. */
const MOST_RIVALS = 16;
const MOST_SEEDS = 20;

/** A pair that may start a fit differs in at most so many bits. */
const SEED_DISTANCE = 10;

/** How far the ratio of a pair's scales may be from the placing's. */
const SCALE_SLACK = 1.28;

/** A first placing is known only near its seed. In each round, a pair may be off by this share of its way from there. */
const ROUNDS = [0.15, 0.03, 0];

/** Holds a fit of few or close points to an upright one, as two more points at this squared distance would. */
const STIFFNESS = 0.002;

/** Each keypoint of the entry with those of the query that are like it. The nearest come first. */
function pairsOf(entry: Picture, query: Picture): Pair[] {
  const pairs: Pair[] = [];
  for (const theirs of entry.keypoints) {
    const near = [];
    for (const ours of query.keypoints) {
      const distance = countOnes(theirs.high ^ ours.high) + countOnes(theirs.low ^ ours.low);
      if (distance <= THRESHOLDS.keypoint.short) near.push({ ours, distance });
    }
    near.sort((a, b) => a.distance - b.distance);
    for (const { ours, distance } of near.slice(0, MOST_RIVALS)) {
      const rivals = near.findLastIndex((other) => other.distance <= distance + 1);
      pairs.push({ entry: theirs, query: ours, distance, rivals });
    }
  }
  return pairs.sort((a, b) => a.distance - b.distance);
}

export function placed({ from, to, right, down }: Placing, point: Point): Point {
  const [x, y] = [point.x - from.x, point.y - from.y];
  return { x: to.x + x * right.x + y * down.x, y: to.y + x * right.y + y * down.y };
}

/** The way back, from the query to the entry. */
export function inverseOf({ from, to, right, down, scale }: Placing): Placing {
  const area = right.x * down.y - right.y * down.x;
  return {
    from: to,
    to: from,
    right: { x: down.y / area, y: -right.y / area },
    down: { x: -down.x / area, y: right.x / area },
    scale: 1 / scale,
  };
}

/** By least squares. */
function placingOf(pairs: readonly Pair[]): Placing {
  const sum = (term: (pair: Pair) => number) => pairs.reduce((all, pair) => all + term(pair), 0);
  const middleOf = (side: 'entry' | 'query') => ({
    x: sum((pair) => pair[side].x) / pairs.length,
    y: sum((pair) => pair[side].y) / pairs.length,
  });
  const [from, to] = [middleOf('entry'), middleOf('query')];
  const likely = Math.exp(sum((one) => Math.log(one.query.scale / one.entry.scale)) / pairs.length);
  const xx = sum(({ entry }) => (entry.x - from.x) ** 2) + STIFFNESS;
  const yy = sum(({ entry }) => (entry.y - from.y) ** 2) + STIFFNESS;
  const xy = sum(({ entry }) => (entry.x - from.x) * (entry.y - from.y));
  function slopesOf(axis: 'x' | 'y') {
    const along = (own: 'x' | 'y') =>
      sum(({ entry, query }) => (entry[own] - from[own]) * (query[axis] - to[axis])) +
      (own === axis ? STIFFNESS * likely : 0);
    const [x, y, determinant] = [along('x'), along('y'), xx * yy - xy * xy];
    return { right: (x * yy - y * xy) / determinant, down: (y * xx - x * xy) / determinant };
  }
  const [x, y] = [slopesOf('x'), slopesOf('y')];
  const scale = Math.sqrt(Math.abs(x.right * y.down - y.right * x.down));
  return { from, to, right: { x: x.right, y: y.right }, down: { x: x.down, y: y.down }, scale };
}

const between = (a: Point, b: Point) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

function agreeing(pairs: readonly Pair[], placing: Placing, seed: Pair, slack: number): Pair[] {
  const taken = new Set<Keypoint>();
  return pairs.filter(({ entry, query }) => {
    const ratio = query.scale / entry.scale / placing.scale;
    if (ratio > SCALE_SLACK || ratio < 1 / SCALE_SLACK || taken.has(entry)) return false;
    const room = 0.009 + entry.scale / 2 + slack * between(entry, seed.entry);
    return between(placed(placing, entry), query) <= room * placing.scale && taken.add(entry);
  });
}

/** Each placing that some near pair leads to, with the pairs that agree with it. */
export function fitsOf(entry: Picture, query: Picture): Fit[] {
  const all = pairsOf(entry, query);
  const fits: Fit[] = [];
  for (const seed of all) {
    if (seed.distance > SEED_DISTANCE || fits.length === MOST_SEEDS) break;
    if (fits.some(({ pairs }) => pairs.includes(seed))) continue;
    let fit: Fit = { placing: placingOf([seed]), pairs: [seed] };
    for (const slack of ROUNDS) {
      const pairs = agreeing(all, fit.placing, seed, slack);
      if (pairs.length > 0) fit = { placing: placingOf(pairs), pairs };
    }
    fits.push(fit);
  }
  return fits;
}
