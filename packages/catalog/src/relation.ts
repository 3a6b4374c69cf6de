/** How two files are related, from their units. */
import { distanceOf, matchOf, type Distance, type Print } from './prints.ts';

export type Role = 'instance' | 'data' | 'content' | 'meta';

/** The closest first. */
export const KINDS = ['identical', 'same data', 'same content', 'same title'] as const;
export type MatchKind = (typeof KINDS)[number];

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

export const matchesIn = (role: Role, a: Profile, b: Profile, radius?: number) =>
  printsIn(role, a).some((own) => printsIn(role, b).some((other) => matchOf(own, other, radius)));

export function kindOf(a: Profile, b: Profile, radius?: number): MatchKind | undefined {
  return KINDS[ROLES.findIndex((role) => matchesIn(role, a, b, radius))];
}

/** The least for each unit that both have, whether or not it matches. Instance-Codes have no distance. */
export type Distances = Partial<Record<Exclude<Role, 'instance'>, Distance>>;

export function distancesOf(a: Profile, b: Profile): Distances {
  const distances: Distances = {};
  for (const role of ['meta', 'content', 'data'] as const) {
    if (!a[role] || a[role].kind !== b[role]?.kind) continue;
    const all = printsIn(role, a).flatMap((own) =>
      printsIn(role, b).map((other) => distanceOf(own, other)),
    );
    distances[role] = all.reduce((least, one) => (one.distance < least.distance ? one : least));
  }
  return distances;
}
