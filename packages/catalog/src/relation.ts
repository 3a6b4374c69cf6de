/** How two files are related, from their units. */
import { distanceOf, matchOf, type Distance, type Print } from './prints.ts';

export type Role = 'instance' | 'data' | 'content' | 'meta';

/** The closest first. */
export const KINDS = ['identical', 'same data', 'same content', 'same title'] as const;
/** What the codes say, which is no proof. `similar` is a picture that matches only by one of the query's variants. */
export type MatchKind = (typeof KINDS)[number] | 'similar';

const ROLES: readonly Role[] = ['instance', 'data', 'content', 'meta'];

export type Profile = Partial<Record<Role | 'untrimmed', Print>>;

export function profileOf(prints: readonly Print[]): Profile {
  const profile: Profile = {
    instance: undefined,
    data: undefined,
    content: undefined,
    meta: undefined,
    untrimmed: undefined,
  };
  for (const print of prints) {
    const role =
      ROLES.find((one) => one === print.type) ?? (profile.content ? 'untrimmed' : 'content');
    profile[role] = print;
  }
  return profile;
}

/** Only an image's content can have two. */
export function printsIn(role: Role, profile: Profile): Print[] {
  const print = profile[role];
  if (!print) return [];
  return role === 'content' && profile.untrimmed ? [print, profile.untrimmed] : [print];
}

export function matchesIn(role: Role, a: Profile, b: Profile, radius?: number): boolean {
  const [own, other] = [a[role], b[role]];
  if (!own || !other) return false;
  // Grouping asks this many millions of times, so the usual case makes no arrays.
  if (!a.untrimmed && !b.untrimmed) return matchOf(own, other, radius) !== undefined;
  return printsIn(role, a).some((one) =>
    printsIn(role, b).some((two) => matchOf(one, two, radius)),
  );
}

export function kindOf(a: Profile, b: Profile, radius?: number): MatchKind | undefined {
  return KINDS[ROLES.findIndex((role) => matchesIn(role, a, b, radius))];
}

/** The least for each unit that both have, whether or not it matches. Instance-Codes have no distance. */
export type Distances = Partial<Record<Exclude<Role, 'instance'>, Distance>>;

export function distancesOf(a: Profile, b: Profile): Distances {
  const distances: Distances = {};
  for (const role of ['meta', 'content', 'data'] as const) {
    const own = a[role];
    const other = b[role];
    if (!own || own.kind !== other?.kind) continue;
    distances[role] = distanceOf(own, other);
    if (!a.untrimmed && !b.untrimmed) continue;
    const all = printsIn(role, a).flatMap((one) =>
      printsIn(role, b).map((two) => distanceOf(one, two)),
    );
    distances[role] = all.reduce((least, one) => (one.distance < least.distance ? one : least));
  }
  return distances;
}
