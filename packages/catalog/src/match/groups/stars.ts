/** Groups in which every member matches one central file, so that a series of small changes doesn't join its two ends. */

/** The one with the most matches is central, as an original is among its crops. Of equals, the earlier. */
export function starsOf<T>(
  all: readonly T[],
  matchesOf: (one: T) => T[],
): [centre: T, ...members: T[]][] {
  const free = new Set(all);
  const freeMatchesOf = (one: T) =>
    matchesOf(one).filter((other) => other !== one && free.has(other));
  const centres = all
    .map((one) => ({ one, count: freeMatchesOf(one).length }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);

  const stars: [T, ...T[]][] = [];
  for (const { one } of centres) {
    const members = free.has(one) ? freeMatchesOf(one) : [];
    if (members.length === 0) continue;
    for (const taken of [one, ...members]) free.delete(taken);
    stars.push([one, ...members]);
  }
  return stars;
}
