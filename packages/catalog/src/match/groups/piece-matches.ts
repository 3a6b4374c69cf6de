import { isPiece, PassageIndex, passageQueryOf, thinned } from '@iscc-kit/prints';
import type { PassageQuery, Printed } from '@iscc-kit/prints';
import type { Version } from './version.ts';

/** A file's candidates come with the likeliest first. Those after so many, or after so many misses, are left. */
const MOST_CANDIDATES = 64;
const MOST_MISSES = 8;

export const passagesOf = ({ files: [{ passages = {} }] }: Version): Printed => passages;

/** A scan shares its pages with its own parts. */
const isPartOf = ({ files: parts }: Version, { files }: Version) =>
  parts.some(({ within }) => files.some(({ path }) => path === within?.path));

/** For each file, those that are a piece of it, and those of which it is a piece. `isKnown` spares pairs the test. */
export function pieceMatches(
  versions: readonly Version[],
  isKnown: (a: Version, b: Version) => boolean,
): Map<Version, Set<Version>> {
  const index = new PassageIndex(versions.map(passagesOf));
  const matches = new Map<Version, Set<Version>>();
  const join = (a: Version, b: Version) => matches.set(a, (matches.get(a) ?? new Set()).add(b));
  function tryEach(version: Version, query: PassageQuery, places: readonly number[]) {
    let misses = 0;
    for (const place of places.slice(0, MOST_CANDIDATES)) {
      const other = versions[place]!;
      if (other === version || matches.get(version)?.has(other) || isKnown(version, other))
        continue;
      if (isPartOf(version, other) || isPartOf(other, version)) continue;
      const entry = thinned(passagesOf(other));
      if (isPiece(query.sharedWith(entry), entry, passagesOf(version))) {
        join(version, other);
        join(other, version);
      } else if (++misses === MOST_MISSES) break;
    }
  }
  for (const version of versions) {
    const query = passageQueryOf(passagesOf(version));
    for (const places of index.candidatesFor(query.prints)) tryEach(version, query, places);
  }
  return matches;
}
