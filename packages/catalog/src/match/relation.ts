/** How two files are related, from their units. */
import { distanceOf, isMatch, type Distance, type Print } from '@iscc-kit/prints';

export type Role = 'instance' | 'data' | 'content' | 'meta';

/** The closest first. */
export const KINDS = ['identical', 'same data', 'same content', 'same title'] as const;
/** What the codes say, which is no proof. `similar` is a picture that matches only by one of the query's variants, and `declared` a match of an ISCC-ID. */
export type MatchKind = (typeof KINDS)[number] | 'similar' | 'declared';

const ROLES: readonly Role[] = ['instance', 'data', 'content', 'meta'];

export type PrintSet = Partial<Record<Role | 'untrimmed', Print>>;

export function printSetOf(prints: readonly Print[]): PrintSet {
  const printSet: PrintSet = {
    instance: undefined,
    data: undefined,
    content: undefined,
    meta: undefined,
    untrimmed: undefined,
  };
  for (const print of prints) {
    if (print.type === 'instance') printSet.instance = print;
    else if (print.type === 'data') printSet.data = print;
    else if (print.type === 'meta') printSet.meta = print;
    else if (printSet.content) printSet.untrimmed = print;
    else printSet.content = print;
  }
  return printSet;
}

/** Only an image's content can have two. */
export function printsIn(role: Role, printSet: PrintSet): Print[] {
  const print = printSet[role];
  if (!print) return [];
  return role === 'content' && printSet.untrimmed ? [print, printSet.untrimmed] : [print];
}

export function matchesIn(role: Role, a: PrintSet, b: PrintSet, radius?: number): boolean {
  const [own, other] = [a[role], b[role]];
  if (!own || !other) return false;
  // Grouping asks this many millions of times, so the usual case makes no arrays.
  if (!a.untrimmed && !b.untrimmed) return isMatch(own, other, radius);
  return printsIn(role, a).some((one) =>
    printsIn(role, b).some((two) => isMatch(one, two, radius)),
  );
}

/** Content decides where both have it: two documents from one template share most bytes. */
export function areDuplicates(a: PrintSet, b: PrintSet, radius?: number): boolean {
  return matchesIn(a.content && b.content ? 'content' : 'data', a, b, radius);
}

export function kindOf(a: PrintSet, b: PrintSet, radius?: number): MatchKind | undefined {
  const counts = (role: Role) => role !== 'data' || areDuplicates(a, b, radius);
  return KINDS[ROLES.findIndex((role) => matchesIn(role, a, b, radius) && counts(role))];
}

/** The least for each unit that both have, whether or not it matches. Instance-Codes have no distance. */
export type Distances = Partial<Record<Exclude<Role, 'instance'>, Distance>>;

export function leastDistance(role: Role, a: PrintSet, b: PrintSet): Distance | undefined {
  const own = a[role];
  const other = b[role];
  if (!own || own.kind !== other?.kind) return undefined;
  if (!a.untrimmed && !b.untrimmed) return distanceOf(own, other);
  return printsIn(role, a)
    .flatMap((one) => printsIn(role, b).map((two) => distanceOf(one, two)))
    .reduce((least, one) => (one.distance < least.distance ? one : least));
}

export function distancesOf(a: PrintSet, b: PrintSet): Distances {
  const distances: Distances = {};
  for (const role of ['meta', 'content', 'data'] as const) {
    const distance = leastDistance(role, a, b);
    if (distance) distances[role] = distance;
  }
  return distances;
}
