/** Where two recordings run alike: the query is laid along the entry at each shift that a near pair of prints suggests. */
import { HammingIndex } from '../hamming/hamming-index.ts';
import type { SharedSpan, Span } from '../places.ts';
import { distanceOf, headOf, type Print } from '../print.ts';
import type { Threshold } from '../thresholds.ts';

/** Print n begins at `start + n * step` seconds. A blank stretch has none. */
export interface Track {
  readonly start: number;
  readonly step: number;
  readonly prints: readonly (Print | undefined)[];
}

export interface Rules {
  readonly mode: 'audio' | 'video';
  readonly threshold: Threshold;
  /** How long one print lasts. */
  readonly seconds: number;
  /** By how many times the threshold a stretch's prints must stay under it, added up. */
  readonly leastEvidence: number;
}

/** A stretch ends after so many seconds in a row that don't match. */
const LONGEST_GAP = 2;

/** In two long videos of one still shot, everything is near everything. These bound the work for an entry. */
const MOST_PAIRS_A_SECOND = 500;
const MOST_COMPARISONS = 5_000_000;

/** Seconds `first` to `last` of the entry, with how many of them match and the bits that those differ in. */
interface Run {
  first: number;
  last: number;
  count: number;
  sum: number;
  worst: number;
}

/** The distances are by the entry's second. That of a blank second is undefined, and counts neither way. */
function* runsIn(
  from: number,
  to: number,
  distanceAt: (second: number) => number | undefined,
  limit: number,
): Generator<Run> {
  let run: Run | undefined;
  let gap = 0;
  for (let second = from; second <= to; second++) {
    const distance = distanceAt(second);
    if (distance === undefined) continue;
    if (distance < limit) {
      run ??= { first: second, last: second, count: 0, sum: 0, worst: 0 };
      run.last = second;
      run.count++;
      run.sum += distance;
      run.worst = Math.max(run.worst, distance);
      gap = 0;
    } else if (run && ++gap >= LONGEST_GAP) {
      yield run;
      run = undefined;
    }
  }
  if (run) yield run;
}

const overlap = (a: Span, b: Span) =>
  Math.min(a.offset + a.size, b.offset + b.size) - Math.max(a.offset, b.offset) >
  Math.min(a.size, b.size) / 2;

/** A shot that changes little fits at many shifts. Each stretch of either recording goes to its best fit. */
function bestOf(fits: { passage: SharedSpan; score: number }[]): SharedSpan[] {
  const chosen: SharedSpan[] = [];
  for (const { passage } of fits.sort((a, b) => b.score - a.score)) {
    if (!chosen.some((other) => overlap(other, passage) || overlap(other.query, passage.query)))
      chosen.push(passage);
  }
  return chosen.sort((a, b) => a.offset - b.offset);
}

function spanOf(offset: number, size: number): Span {
  return { offset: Number(offset.toFixed(3)), size: Number(size.toFixed(3)), unit: 'seconds' };
}

/** A function that gives the stretches that an entry's track, of about a print a second, shares with the query's. */
export function alignerOf(query: Track, rules: Rules): (entry: Track) => SharedSpan[] {
  const { mode, threshold, seconds, leastEvidence } = rules;
  const limit = threshold.long + 1;
  const stride = Math.round(1 / query.step);
  const ours = query.prints;
  const places = ours.flatMap((print, at) => (print ? at : []));
  const index = new HammingIndex(BigUint64Array.from(places, (at) => headOf(ours[at]!)));

  /** The likeliest first. At a shift, the entry's second n lies on our print `n * stride - shift`. */
  function shiftsFor(theirs: readonly (Print | undefined)[]): number[] {
    const votes = new Map<number, number>();
    for (let second = 0; second < theirs.length; second++) {
      const print = theirs[second];
      if (!print) continue;
      const near = index.search(headOf(print), threshold.radius).map((at) => places[at]!);
      for (const place of near) {
        const vote = limit - distanceOf(print, ours[place]!).distance;
        const shift = second * stride - place;
        if (vote > 0) votes.set(shift, (votes.get(shift) ?? 0) + vote);
      }
      second += Math.floor(near.length / MOST_PAIRS_A_SECOND);
    }
    const longest = Math.min(theirs.length, ours.length / stride);
    return [...votes]
      .sort((a, b) => b[1] - a[1] || a[0] - b[0])
      .slice(0, Math.ceil(MOST_COMPARISONS / longest))
      .map(([shift]) => shift);
  }

  function fitOf({ first, last, count, sum, worst }: Run, shift: number, entry: Track) {
    // Less than a second at either end of the query has no print of the entry to lie on, and is taken along.
    const [early, late] = [first * stride - shift, last * stride - shift];
    const from = early < stride ? 0 : early;
    const to = late + stride >= ours.length ? ours.length - 1 : late;
    const start = Math.max(from, -shift);
    const end = Math.min(to, (entry.prints.length - 1) * stride - shift + stride - 1);
    const size = (end - start) * query.step + seconds;
    const passage = {
      mode,
      ...spanOf(entry.start + (start + shift) * query.step, size),
      distance: worst,
      bits: 256,
      query: spanOf(query.start + start * query.step, size),
    };
    // By the mean, or a shift that happens to meet one more print would win.
    return { passage, score: (size * (count * limit - sum)) / (last - first + 1) };
  }

  return (entry) => {
    const theirs = entry.prints;
    const fits = shiftsFor(theirs).flatMap((shift) => {
      const from = Math.max(0, Math.ceil(shift / stride));
      const to = Math.min(theirs.length - 1, Math.floor((ours.length - 1 + shift) / stride));
      function distanceAt(second: number) {
        const [a, b] = [ours[second * stride - shift], theirs[second]];
        if (a && b) return distanceOf(a, b).distance;
        return a || b ? Infinity : undefined;
      }
      return [...runsIn(from, to, distanceAt, limit)]
        .filter(({ count, sum }) => count * limit - sum >= leastEvidence * limit)
        .map((run) => fitOf(run, shift, entry));
    });
    return bestOf(fits);
  };
}
