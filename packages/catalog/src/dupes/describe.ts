/** From sets of copies to the groups that are given out. */
import type { Look } from '@iscc-kit/look';
import { distancesOf, matchesIn } from '../relation.ts';
import type { CodedFile } from './coded-file.ts';
import type { FileGroup, GroupedFile } from './group.ts';
import { betterFirst, reasonToKeep } from './rank.ts';
import type { Version } from './version.ts';

/** A version to keep with its confirmed copies, and its look from the centre. */
export interface CopySet {
  readonly versions: readonly [keeper: Version, ...copies: Version[]];
  readonly look?: Look;
}

function describeSet({ versions, look }: CopySet, centre: Version): GroupedFile[] {
  const [keeper] = versions;
  const [best, next] = versions.flatMap(({ files }) => files).sort(betterFirst) as [
    CodedFile,
    CodedFile?,
  ];
  const firstNames = new Map<string | undefined, string>();
  return versions.flatMap((version) =>
    version.files.map((file, at): GroupedFile => {
      const inode = file.status?.inode;
      const hardLinkOf = firstNames.get(inode);
      if (inode !== undefined && hardLinkOf === undefined) firstNames.set(inode, file.path);
      return {
        path: file.path,
        ...file.facts,
        ...(file === best && { keep: true, keepReason: reasonToKeep(best, next) }),
        ...(file.isProtected && { protected: true }),
        ...(file !== centre.files[0] && {
          distances: distancesOf(centre.profile, version.profile),
        }),
        ...(at > 0 && { identicalTo: version.files[0].path }),
        ...(version !== keeper && { sameAs: best.path }),
        ...(hardLinkOf !== undefined && { hardLinkOf }),
        ...(file === best && look && { differences: look.differences }),
      };
    }),
  );
}

/** A file's space is freed only when all its names go. */
function gainOf({ versions }: CopySet): number {
  const going = versions
    .flatMap(({ files }) => files)
    .filter((file, at) => at > 0 && !file.isProtected);
  const keptInode = versions[0].files[0].status?.inode;
  const namesGone = new Map<string, number>();
  let gain = 0;
  for (const { path, status } of going) {
    if (!status || (status.inode !== undefined && status.inode === keptInode)) continue;
    const key = status.inode ?? path;
    namesGone.set(key, (namesGone.get(key) ?? 0) + 1);
    if (namesGone.get(key) === Math.max(1, status.links)) gain += status.size;
  }
  return gain;
}

function kindOf(
  [{ versions }, other]: readonly [CopySet, ...CopySet[]],
  radius?: number,
): FileGroup['kind'] {
  if (other) return 'similar';
  if (versions.length === 1) return 'identical';
  return versions.every(({ profile }) => matchesIn('data', versions[0].profile, profile, radius))
    ? 'same data'
    : 'same content';
}

/** The central set comes first. */
export function describeGroup(sets: readonly [CopySet, ...CopySet[]], radius?: number): FileGroup {
  return {
    kind: kindOf(sets, radius),
    gain: sets.reduce((sum, set) => sum + gainOf(set), 0),
    files: sets.flatMap((set) => describeSet(set, sets[0].versions[0])),
  };
}
