import type { Difference } from '../difference.ts';
import { compareTimelines } from './timeline.ts';

/** Each of its 380 numbers compares two areas: 0 is darker, 1 alike and 2 brighter. */
type Frame = ArrayLike<number>;

const STEP = 1 / 5;
const SLACK = 2;

/** A frame differs if it strays by more than this, summed over its numbers. */
const MOST_FOR_ONE = 100;
/** So do this many in a row, if each strays by more, or has more numbers turned to their opposite. */
const RUN = 3;
const MOST_FOR_RUN = 33;
const MOST_OPPOSITES = 5;

function distanceOf(one: Frame, other: Frame): number {
  let sum = 0;
  for (let at = 0; at < one.length; at++) sum += Math.abs(one[at]! - other[at]!);
  return sum;
}

/**
 * At another frame rate, other moments are sampled. So a number only strays where it leaves the
 * range that it has in the other video's frame and in that frame's two neighbours.
 */
function strayOf(frame: Frame, others: readonly Frame[], index: number) {
  const middle = others[index]!;
  const [before = middle, after = middle] = [others[index - 1], others[index + 1]];
  let [sum, opposites] = [0, 0];
  for (let at = 0; at < frame.length; at++) {
    const low = Math.min(before[at]!, middle[at]!, after[at]!);
    const high = Math.max(before[at]!, middle[at]!, after[at]!);
    const stray = Math.max(0, low - frame[at]!, frame[at]! - high);
    sum += stray;
    if (stray === 2) opposites++;
  }
  return { isFar: sum > MOST_FOR_ONE, isOff: sum > MOST_FOR_RUN || opposites > MOST_OPPOSITES };
}

/** Where two series of MPEG-7 frame signatures disagree. Empty if they agree along their whole length. */
export function compareSignatures(a: readonly Frame[], b: readonly Frame[]): Difference[] {
  return compareTimelines({
    lengths: [a.length, b.length],
    step: STEP,
    overhang: 0,
    slack: SLACK,
    distance: (inA, inB) => distanceOf(a[inA]!, b[inB]!),
    judge(start, end, offset) {
      const differs: boolean[] = [];
      for (let at = start, run = 0; at < end; at++) {
        const both = [strayOf(b[at]!, a, at + offset), strayOf(a[at + offset]!, b, at)];
        differs.push(both.some(({ isFar }) => isFar));
        run = both.some(({ isOff }) => isOff) ? run + 1 : 0;
        if (run >= RUN) differs.fill(true, -RUN);
      }
      return differs;
    },
  });
}
