/** Sets of copies. Each copy is confirmed against the very file that is kept, so small differences can't add up. */
import { areDuplicates, candidatesIn, nearestFirst } from '../candidates.ts';
import type { Inquiry } from './inquiry.ts';
import type { Version } from './version.ts';

/** In a crowd of look-alikes, a file is tried only against those whose codes are nearest. */
const MOST_TRIES = 16;

/** For each version to keep, its confirmed copies. */
export async function confirmCopies(
  versions: readonly Version[],
  { judge, radius, onProgress }: Inquiry,
): Promise<Map<Version, Version[]>> {
  const candidatesOf = candidatesIn(versions, radius);
  const rivals = versions.map((version) => {
    const better = candidatesOf(version.place).filter(
      ({ place, profile }) =>
        place < version.place && areDuplicates(profile, version.profile, radius),
    );
    // Of equally near ones, the latest is likeliest to be still in a worker's memory.
    return nearestFirst(
      version,
      better.toSorted((a, b) => b.place - a.place),
    ).slice(0, MOST_TRIES);
  });
  const total = rivals.filter(({ length }) => length > 0).length;
  let done = 0;

  const keepers: Promise<Version>[] = [];
  async function keeperOf(version: Version): Promise<Version> {
    const [file] = version.files;
    try {
      for (const keeper of new Set(
        await Promise.all(rivals[version.place]!.map(({ place }) => keepers[place]!)),
      )) {
        if ((await judge('same', keeper.files[0], file)).isSame) return keeper;
      }
      return version;
    } finally {
      if (rivals[version.place]!.length > 0)
        onProgress({ phase: 'looking', path: file.path, done: ++done, total });
    }
  }
  for (const version of versions) keepers.push(keeperOf(version));

  const sets = new Map<Version, Version[]>();
  for (const [place, keeper] of (await Promise.all(keepers)).entries()) {
    if (keeper.place === place) sets.set(keeper, []);
    else sets.get(keeper)!.push(versions[place]!);
  }
  return sets;
}
