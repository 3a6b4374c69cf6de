/** Groups in which every member matches one central file, so that a series of small changes doesn't join its two ends. */

/** One with so many matches is central at once. Else all pairs of a crowd would be counted. */
const CROWD = 500;

/** The one with the most matches is central, as an original is among its crops. Of equals, the earlier. */
export function starsOf<T>(
  all: readonly T[],
  matchesOf: (one: T) => T[],
): [centre: T, ...members: T[]][] {
  const free = new Set(all);
  const freeMatchesOf = (one: T) =>
    matchesOf(one).filter((other) => other !== one && free.has(other));
  const stars: [T, ...T[]][] = [];
  function gather(one: T, members: readonly T[]) {
    if (members.length === 0) return;
    for (const taken of [one, ...members]) free.delete(taken);
    stars.push([one, ...members]);
  }

  const centres: { one: T; count: number }[] = [];
  for (const one of all) {
    const members = free.has(one) ? freeMatchesOf(one) : [];
    if (members.length >= CROWD) gather(one, members);
    else if (members.length > 0) centres.push({ one, count: members.length });
  }
  for (const { one } of centres.sort((a, b) => b.count - a.count))
    if (free.has(one)) gather(one, freeMatchesOf(one));
  return stars;
}
