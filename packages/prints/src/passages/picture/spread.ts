/** Where the keypoints that are found lie among those that aren't. */
import type { Point } from './keypoints.ts';

/** A gap is a rectangle of cells in which at most `found` of the keypoints are found. */
const GAP = { cells: 12, found: 0.15 };

/**
 * A gap counts if it is large, or has many of all the keypoints, as the photo on a phone's screen does. `odds` is how
 * much likelier it must be, as a logarithm, than that the keypoints are found alike everywhere.
 */
const TELLING_GAPS = [
  { area: 0.6, keypoints: 0, odds: 4 },
  { area: 0.2, keypoints: 0.4, odds: 12 },
];

/** Most of the keypoints that are found must span this share of the overlap's width and height. A caption or a logo doesn't. */
const LEAST_SPAN = 0.06;

/** A keypoint of the entry, with how much it speaks for a fit and against it. Its place is in shares of the overlap. */
export interface Witness extends Point {
  readonly found: number;
  readonly missed: number;
}

export const tallyOf = (witnesses: readonly Witness[]) => ({
  found: witnesses.reduce((sum, one) => sum + one.found, 0),
  missed: witnesses.reduce((sum, one) => sum + one.missed, 0),
});

/** The logarithm of how likely these counts are, at their own rate. */
function likelihoodOf(found: number, missed: number): number {
  const term = (count: number) => (count > 1e-9 ? count * Math.log(count / (found + missed)) : 0);
  return term(found) + term(missed);
}

/** The length within which the found ones lie, but for a tenth at either end. */
function spanOf(witnesses: readonly Witness[], axis: 'x' | 'y'): number {
  const { found: all } = tallyOf(witnesses);
  let before = 0;
  const middle = witnesses
    .toSorted((a, b) => a[axis] - b[axis])
    .filter(({ found }) => (before += found) > 0.1 * all && before - found < 0.9 * all);
  return middle.at(-1)![axis] - middle[0]![axis];
}

export const isNarrow = (witnesses: readonly Witness[]) =>
  Math.min(spanOf(witnesses, 'x'), spanOf(witnesses, 'y')) < LEAST_SPAN;

const STRETCHES = Array.from({ length: GAP.cells ** 2 }, (_, at) => ({
  from: (at % GAP.cells) / GAP.cells,
  to: (Math.floor(at / GAP.cells) + 1) / GAP.cells,
})).filter(({ from, to }) => from < to);

export function hasGap(witnesses: readonly Witness[]): boolean {
  const whole = tallyOf(witnesses);
  return STRETCHES.some((across) => {
    const column = witnesses.filter(({ x }) => x >= across.from && x <= across.to);
    return STRETCHES.some((down) => {
      const area = (across.to - across.from) * (down.to - down.from);
      const rules = TELLING_GAPS.filter((rule) => area >= rule.area);
      if (rules.length === 0) return false;
      const { found, missed } = tallyOf(column.filter(({ y }) => y >= down.from && y <= down.to));
      if (found > GAP.found * (found + missed)) return false;
      const outside = likelihoodOf(whole.found - found, whole.missed - missed);
      const odds = likelihoodOf(found, missed) + outside - likelihoodOf(whole.found, whole.missed);
      const keypoints = missed / (whole.found + whole.missed);
      return rules.some((rule) => odds >= rule.odds && keypoints >= rule.keypoints);
    });
  });
}
