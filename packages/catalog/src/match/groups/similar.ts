/** Joins the files to keep that match by code, and finds what differs between them. */
import type { Look } from '@iscc-kit/look';
import { areDuplicates, candidatesIn } from '../candidates.ts';
import type { GroupOptions } from './asking.ts';
import { starsOf } from './stars.ts';
import { variantMatches } from './variant-matches.ts';
import type { Version } from './version.ts';

/** Those that a look has turned away from one centre may belong to another. */
const ROUNDS = 3;

/** For each central version, the others of its group with their looks. */
export async function joinSimilar(
  keepers: readonly Version[],
  { judge, radius, onProgress }: GroupOptions,
): Promise<Map<Version, Map<Version, Look>>> {
  const candidatesOf = candidatesIn(keepers, radius);
  const positions = new Map(keepers.map((keeper, at) => [keeper, at]));
  const isDirect = (a: Version, b: Version) => areDuplicates(a.printSet, b.printSet, radius);
  const byVariant = variantMatches(keepers, radius);
  function matchesOf(one: Version): Version[] {
    const direct = candidatesOf(positions.get(one)!).filter((other) => isDirect(one, other));
    return [...new Set([...direct, ...(byVariant.get(one) ?? [])])].sort(
      (a, b) => a.place - b.place,
    );
  }

  const groups = new Map<Version, Map<Version, Look>>();
  let free = keepers;
  for (let round = 0; round < ROUNDS; round++) {
    const pairs = starsOf(free, matchesOf).flatMap(([centre, ...members]) =>
      members.map((member) => ({ centre, member })),
    );
    let done = 0;
    const looks = await Promise.all(
      pairs.map(async ({ centre, member }) => {
        const look = await judge('differences', centre.files[0], member.files[0]);
        onProgress({
          phase: 'looking',
          path: member.files[0].path,
          done: ++done,
          total: pairs.length,
        });
        return look;
      }),
    );

    const grouped = new Set<Version>();
    let isSettled = true;
    for (const [at, { centre, member }] of pairs.entries()) {
      const look = looks[at]!;
      // A picture has many variants, and one of them can match by chance.
      if (isDirect(centre, member) || look.isSame || look.isRelated) {
        groups.set(centre, (groups.get(centre) ?? new Map<Version, Look>()).set(member, look));
        grouped.add(centre).add(member);
      } else {
        byVariant.get(centre)?.delete(member);
        byVariant.get(member)?.delete(centre);
        isSettled = false;
      }
    }
    if (isSettled) break;
    free = free.filter((one) => !grouped.has(one));
  }
  return groups;
}
