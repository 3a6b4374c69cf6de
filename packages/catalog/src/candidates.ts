/** Among many files, those that may match one. */
import { neighboursIn } from './hamming/neighbours.ts';
import { headOf, type Print } from './prints.ts';
import { distancesOf, matchesIn, printsIn, type Profile } from './relation.ts';
import { thresholdOf } from './thresholds.ts';

interface Profiled {
  readonly profile: Profile;
}

/** A function that gives those whose first 64 bits of `role` are near those of the one at a place. */
function neighboursBy<T extends Profiled>(
  role: 'content' | 'data',
  all: readonly T[],
  radius?: number,
) {
  const byKind = new Map<number, { owners: T[]; prints: Print[] }>();
  // The prints of one file are of one kind, and stand in a row from its position on.
  const positions = Uint32Array.from(all, (copies) => {
    const prints = printsIn(role, copies.profile);
    if (!prints[0]) return 0;
    const members = byKind.get(prints[0].kind) ?? { owners: [], prints: [] };
    byKind.set(prints[0].kind, members);
    members.owners.push(...prints.map(() => copies));
    return members.prints.push(...prints) - prints.length;
  });
  const finders = new Map<number, (position: number) => T[]>();
  for (const [kind, { owners, prints }] of byKind) {
    const heads = BigUint64Array.from(prints, headOf);
    const near = neighboursIn(heads, thresholdOf(prints[0]!.type, radius).radius);
    finders.set(kind, (position) => near(position).map((other) => owners[other]!));
  }
  return (place: number): T[] =>
    printsIn(role, all[place]!.profile).flatMap(({ kind }, at) =>
      finders.get(kind)!(positions[place]! + at),
    );
}

/** Content decides where both have it: two documents that embed the same large font share most bytes. */
export function areDuplicates(a: Profile, b: Profile, radius?: number): boolean {
  return matchesIn(a.content && b.content ? 'content' : 'data', a, b, radius);
}

/** A function that gives those whose Content- or Data-Code starts much like that of the one at a place. */
export function candidatesIn<T extends Profiled>(
  all: readonly T[],
  radius?: number,
): (place: number) => T[] {
  const [byContent, byData] = [
    neighboursBy('content', all, radius),
    neighboursBy('data', all, radius),
  ];
  return (place) => [...byContent(place), ...byData(place)];
}

export function nearestFirst<T extends Profiled>(to: Profiled, candidates: readonly T[]): T[] {
  const ranked = [...new Set(candidates)].map((candidate) => {
    const { content, data } = distancesOf(to.profile, candidate.profile);
    const { distance = 0, bits = 1 } = content ?? data ?? {};
    return { candidate, share: distance / bits };
  });
  return ranked.sort((a, b) => a.share - b.share).map(({ candidate }) => candidate);
}
