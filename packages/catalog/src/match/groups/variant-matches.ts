import { HammingIndex } from '@iscc-kit/prints';
import { headOf, matchOf } from '@iscc-kit/prints';
import { printsIn } from '../relation.ts';
import { thresholdOf } from '@iscc-kit/prints';
import type { Version } from './version.ts';

/** A picture that is like more than this is in a crowd, and the rest would tell nothing new. */
const MOST_MATCHES = 64;

/** For each picture, those that are it turned or mirrored. */
export function variantMatches(
  versions: readonly Version[],
  radius?: number,
): Map<Version, Set<Version>> {
  const pictures = versions.filter(({ printSet }) => printSet.content?.type === 'image');
  const targets = pictures.flatMap((owner) =>
    printsIn('content', owner.printSet).map((print) => ({ owner, print })),
  );
  const index = new HammingIndex(BigUint64Array.from(targets, ({ print }) => headOf(print)));
  const reach = thresholdOf('image', radius).radius;

  const matches = new Map(pictures.map((picture) => [picture, new Set<Version>()]));
  for (const [picture, own] of matches) {
    for (const variant of picture.variants()) {
      for (const position of index.search(headOf(variant), reach)) {
        const { owner, print } = targets[position]!;
        if (owner === picture || own.size >= MOST_MATCHES || !matchOf(variant, print, radius))
          continue;
        own.add(owner);
        matches.get(owner)!.add(picture);
      }
    }
  }
  return matches;
}
