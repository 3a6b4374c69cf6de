/** Which of two copies has the better samples. Only one that is shown to be better may replace the other. */
import type { Coding } from '@iscc-kit/registry';
import { NO_ADVANTAGES, type Advantage, type Advantages } from './difference.ts';

const only = (side: 'a' | 'b', advantage: Advantage): Advantages => ({
  ...NO_ADVANTAGES,
  [side]: [advantage],
});

export const better = (side: 'a' | 'b', summary = 'less compression', trait = 'compression') =>
  only(side, { trait, summary });

export const ORIGINAL = 'the original encoding';

const OWN: Advantage = { trait: 'compression', summary: 'its own encoding' };

/** Neither is shown to hold all that the other holds. */
export const UNDECIDED: Advantages = { a: [OWN], b: [OWN] };

/** For copies that decode alike. A lossless file that was made from a lossy one is no gain. */
export function amongEquals(a: Coding, b: Coding): Advantages {
  if (a.lossless === b.lossless) return NO_ADVANTAGES;
  return better(a.lossless ? 'b' : 'a', ORIGINAL);
}

/** Whether a reader's word puts `one` above `other`. Qualities are compared only within one codec. */
export function isStatedBetter(one: Coding, other: Coding): boolean {
  if (one.lossless || other.lossless) return !other.lossless;
  return one.codec === other.codec && (one.quality ?? 0) > (other.quality ?? Infinity);
}
