/** Among many files, those that may match one. */
import { neighboursIn } from './neighbours.ts';
import { leastDistance, printsIn, type PrintSet } from './relation.ts';
import { thresholdOf, type PrintType } from '@iscc-kit/prints';

interface WithPrints {
  readonly printSet: PrintSet;
}

/** Files by their places, from 0 to `count`. */
export interface Field {
  readonly count: number;
  readonly printSetAt: (place: number) => PrintSet;
  /** Whether a file is still a candidate. Once it is not, it never is again. */
  readonly isFree: (place: number) => boolean;
}

/** A function that gives the free places whose first 64 bits of `role` are near those of a free one. */
function neighboursBy(role: 'content' | 'data', field: Field, radius?: number) {
  const byKind = new Map<number, { type: PrintType; owners: number[]; heads: number[] }>();
  // The prints of one file are of one kind, and stand in a row from its position on.
  const positions = new Uint32Array(field.count);
  let isInAll = true;
  for (let place = 0; place < field.count; place++) {
    const prints = printsIn(role, field.printSetAt(place));
    isInAll &&= prints.length > 0;
    if (!prints[0]) continue;
    const { kind, type } = prints[0];
    if (!byKind.has(kind)) byKind.set(kind, { type, owners: [], heads: [] });
    const { owners, heads } = byKind.get(kind)!;
    positions[place] = owners.length;
    for (const { words } of prints) {
      owners.push(place);
      heads.push(words[0]!, words[1]!);
    }
  }
  const finders = new Map<number, (position: number) => number[]>();
  for (const [kind, members] of byKind) {
    const owners = new Uint32Array(members.owners);
    const near = neighboursIn(
      new Int32Array(members.heads),
      thresholdOf(members.type, radius).radius,
      (position) => field.isFree(owners[position]!),
    );
    finders.set(kind, (position) => near(position).map((other) => owners[other]!));
  }
  const find = (place: number): number[] =>
    printsIn(role, field.printSetAt(place)).flatMap(({ kind }, at) =>
      finders.get(kind)!(positions[place]! + at),
    );
  return { find, isInAll };
}

/** A function that gives the free places whose Content- or Data-Code starts much like that of a free one. */
export function candidatePlacesIn(field: Field, radius?: number): (place: number) => number[] {
  const byContent = neighboursBy('content', field, radius);
  if (byContent.isInAll) return byContent.find;
  const byData = neighboursBy('data', field, radius);
  return (place) => [...byContent.find(place), ...byData.find(place)];
}

/** The same for a list in which all stay candidates. */
export function candidatesIn<T extends WithPrints>(
  all: readonly T[],
  radius?: number,
): (place: number) => T[] {
  const printSetAt = (place: number) => all[place]!.printSet;
  const placesNear = candidatePlacesIn(
    { count: all.length, printSetAt, isFree: () => true },
    radius,
  );
  return (place) => placesNear(place).map((other) => all[other]!);
}

/** The share of their bits that differ. */
export function remotenessOf(a: WithPrints, b: WithPrints): number {
  const least =
    leastDistance('content', a.printSet, b.printSet) ??
    leastDistance('data', a.printSet, b.printSet);
  return least ? least.distance / least.bits : 0;
}

export function nearestFirst<T extends WithPrints>(to: WithPrints, candidates: readonly T[]): T[] {
  const ranked = [...new Set(candidates)].map((candidate) => ({
    candidate,
    share: remotenessOf(to, candidate),
  }));
  return ranked.sort((a, b) => a.share - b.share).map(({ candidate }) => candidate);
}
