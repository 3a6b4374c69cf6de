/** How two files are related, from their units. */
import { distanceOf, matchOf, type Distance, type Print } from './prints.ts';

export type Role = 'instance' | 'data' | 'content' | 'meta';

/** The closest first. */
export const KINDS = ['identical', 'same data', 'same content', 'same title'] as const;
export type MatchKind = (typeof KINDS)[number];

const ROLES: readonly Role[] = ['instance', 'data', 'content', 'meta'];

export type Profile = Partial<Record<Role, Print>>;

export function profileOf(prints: readonly Print[]): Profile {
  const profile: Profile = {
    instance: undefined,
    data: undefined,
    content: undefined,
    meta: undefined,
  };
  for (const print of prints)
    profile[ROLES.find((role) => role === print.type) ?? 'content'] = print;
  return profile;
}

export const matchesIn = (role: Role, a: Profile, b: Profile, radius?: number) =>
  Boolean(a[role] && b[role] && matchOf(a[role], b[role], radius));

export function kindOf(a: Profile, b: Profile, radius?: number): MatchKind | undefined {
  return KINDS[ROLES.findIndex((role) => matchesIn(role, a, b, radius))];
}

/** For each unit that both have, whether or not it matches. Instance-Codes have no distance. */
export type Distances = Partial<Record<Exclude<Role, 'instance'>, Distance>>;

export function distancesOf(a: Profile, b: Profile): Distances {
  const distances: Distances = {};
  for (const role of ['meta', 'content', 'data'] as const) {
    const [own, other] = [a[role], b[role]];
    if (own && own.kind === other?.kind) distances[role] = distanceOf(own, other);
  }
  return distances;
}
