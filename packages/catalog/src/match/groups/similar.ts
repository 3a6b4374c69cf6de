/** Joins the files to keep that match by code or by their passages, and finds what differs between them. */
import type { Look } from '@iscc-kit/look';
import { describePassages } from '@iscc-kit/look/passages';
import { sharedBetween } from '@iscc-kit/prints';
import { candidatesIn } from '../candidates.ts';
import type { GroupOptions } from './asking.ts';
import { starsOf } from './stars.ts';
import { variantMatches } from './variant-matches.ts';
import type { Version } from './version.ts';
import { passagesOf, pieceMatches } from './piece-matches.ts';
import { areDuplicates } from '../relation.ts';

/** Those that a look has turned away from one centre may belong to another. */
const ROUNDS = 3;

/** The look can't tell where a piece lies, and the passages can. */
function asPiece(look: Look, centre: Version, member: Version): Look {
  const passages = sharedBetween(passagesOf(centre), passagesOf(member));
  return { isSame: false, hasSameText: look.hasSameText, differences: describePassages(passages) };
}

/** For each central version, the others of its group with their looks. */
export async function joinSimilar(
  keepers: readonly Version[],
  { judge, radius, onProgress }: GroupOptions,
): Promise<Map<Version, Map<Version, Look>>> {
  const candidatesOf = candidatesIn(keepers, radius);
  const positions = new Map(keepers.map((keeper, at) => [keeper, at]));
  const isDirect = (a: Version, b: Version) => areDuplicates(a.printSet, b.printSet, radius);
  const byVariant = variantMatches(keepers, radius);
  const byPiece = pieceMatches(keepers, isDirect);
  function matchesOf(one: Version): Version[] {
    const direct = candidatesOf(positions.get(one)!).filter((other) => isDirect(one, other));
    const others = [byVariant, byPiece].flatMap((matches) => [...(matches.get(one) ?? [])]);
    return [...new Set([...direct, ...others])].sort((a, b) => a.place - b.place);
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
      const found = looks[at]!;
      // A picture has seven variants, and one of them can match by chance.
      const isConfirmed = isDirect(centre, member) || found.isSame || found.isRelated;
      if (isConfirmed || byPiece.get(centre)?.has(member)) {
        const look = isConfirmed ? found : asPiece(found, centre, member);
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
