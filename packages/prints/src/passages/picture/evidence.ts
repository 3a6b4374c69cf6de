/** Whether a fit shows one picture in both, or only what many pictures share: a frame, a heading, a logo. */
import type { Region } from '../../places.ts';
import type { Keypoint, Picture } from './keypoints.ts';
import { inverseOf, placed, type Fit, type Pair, type Placing } from './placing.ts';
import { hasGap, isNarrow, tallyOf } from './spread.ts';

/** In pairs that are near and have no rival. */
const LEAST_EVIDENCE = 4.5;
const NEAR = 10;

/** How far a placing may turn, shear or stretch, as a share of its scale. */
const MOST_SLANT = 0.12;

/** One of the two pictures must lie in the other with this share of its area. */
const LEAST_OVERLAP = 0.5;

/** Of the entry's keypoints that the query could show. */
const LEAST_FOUND = 0.2;

/** A weaker keypoint is easily lost, so it counts for less if it isn't found. In grey levels. */
const FIRM_STRENGTH = 2;

/** The part of `to` that `from` covers. */
function regionOf(from: Picture, to: Picture, placing: Placing): Region {
  const at = (x: number, y: number) => placed(placing, { x: x * from.width, y: y * from.height });
  const within = (length: number, whole: number) => Math.min(Math.max(length / whole, 0), 1);
  const [x, y] = [within(at(0, 0.5).x, to.width), within(at(0.5, 0).y, to.height)];
  const [right, bottom] = [within(at(1, 0.5).x, to.width), within(at(0.5, 1).y, to.height)];
  return { x, y, width: right - x, height: bottom - y };
}

const areaOf = ({ width, height }: Region) => width * height;

/** A plain edge or a piece of a pattern is like many keypoints, and one of them fits by chance. */
const weightOf = ({ distance, rivals }: Pair) => (distance <= NEAR ? 1 : 0.5) / (1 + rivals);

export const evidenceOf = ({ pairs }: Fit) => pairs.reduce((sum, pair) => sum + weightOf(pair), 0);

const slantOf = ({ right, down, scale }: Placing) =>
  Math.max(...[right.x - scale, right.y, down.x, down.y - scale].map(Math.abs)) / scale;

/** Those that aren't found, though they lie well inside the query and are coarse enough for it. */
function missesOf(entry: Picture, query: Picture, { placing, pairs }: Fit) {
  const finest = query.keypoints.reduce((least, { scale }) => Math.min(least, scale), Infinity);
  const isInSight = (keypoint: Keypoint) => {
    const { x, y } = placed(placing, keypoint);
    const scale = keypoint.scale * placing.scale;
    return scale >= finest && Math.min(x, y, query.width - x, query.height - y) >= 4 * scale;
  };
  const strengths = pairs.map((pair) => pair.entry.strength).sort((a, b) => a - b);
  const firm = Math.min(FIRM_STRENGTH, strengths[pairs.length >> 2]!);
  return entry.keypoints
    .filter((keypoint) => isInSight(keypoint) && !pairs.some((pair) => pair.entry === keypoint))
    .map(({ x, y, strength }) => ({ x, y, found: 0, missed: Math.min(1, strength / firm) }));
}

/**
 * Where the two pictures overlap, in each. `frame` if they are alike only round something that differs, and undefined
 * if the fit says nothing.
 */
export function overlapOf(entry: Picture, query: Picture, fit: Fit) {
  const { placing, pairs } = fit;
  if (evidenceOf(fit) < LEAST_EVIDENCE) return undefined;
  const inEntry = regionOf(query, entry, inverseOf(placing));
  const inQuery = regionOf(entry, query, placing);
  if (Math.max(areaOf(inEntry), areaOf(inQuery)) < LEAST_OVERLAP) return undefined;

  const misses = missesOf(entry, query, fit);
  const hits = pairs.map((pair) => ({ ...pair.entry, found: weightOf(pair), missed: 0 }));
  const witnesses = [...hits, ...misses].map(({ x, y, found, missed }) => ({
    x: (x / entry.width - inEntry.x) / inEntry.width,
    y: (y / entry.height - inEntry.y) / inEntry.height,
    found,
    missed,
  }));
  if (hasGap(witnesses)) return 'frame';
  const isMostlyMissed = pairs.length < LEAST_FOUND * (pairs.length + tallyOf(misses).missed);
  if (isMostlyMissed || isNarrow(witnesses) || !(slantOf(placing) <= MOST_SLANT)) return undefined;
  return { inEntry, inQuery };
}
