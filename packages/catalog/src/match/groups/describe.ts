/** From sets of copies to the groups that are given out. Here it is decided which files stay. */
import type { Look } from '@iscc-kit/look';
import { distancesOf, matchesIn } from '../relation.ts';
import type { CodedFile } from './coded-file.ts';
import type { CopySet } from './confirm.ts';
import type { FileGroup, GroupedFile, KeepReason } from './group.ts';
import { keptFirst, pixelsOf, tieBreakerOf } from './rank.ts';
import type { Version } from './version.ts';

/** A set beside the central one, with its look from there. */
export type Member = CopySet & { readonly look: Look };

export type Sets = readonly [centre: CopySet & { readonly look?: undefined }, ...Member[]];

type Stay = { readonly reason: KeepReason; readonly by?: string };

function reasonToLead({ keeper, copies, advantages }: CopySet): KeepReason {
  const [kept, ...twins] = keeper.files;
  const [next] = [...twins, ...copies.map(({ files }) => files[0])].sort(keptFirst);
  if (!next) return 'only copy';
  if (copies.some(({ files }) => pixelsOf(files[0]) < pixelsOf(kept))) return 'most pixels';
  return copies.length > 0 && advantages.length > 0 ? 'best source' : tieBreakerOf(kept, next);
}

/** Why each file of a version stays. One that isn't in the map may go. */
function staysIn(version: Version, set: CopySet): Map<CodedFile, Stay> {
  const [first] = version.files;
  const isKeeper = version === set.keeper;
  const stays = new Map<CodedFile, Stay>();
  for (const file of version.files) {
    if (file.pin) stays.set(file, file.pin);
    else if (isKeeper && first.isTransient) stays.set(file, { reason: 'no lasting copy' });
    else if (isKeeper && file === first) stays.set(file, { reason: reasonToLead(set) });
  }

  // Removing one name of a file frees nothing, and through a mount it removes the file under all its names.
  const byInode = new Map([...stays.keys()].map((file) => [file.status?.inode, file]));
  // Where only exact copies are asked for, the first stays in any case.
  const staying = [...new Set([first, ...stays.keys()])];
  for (const file of version.files) {
    const { status } = file;
    if (stays.has(file) || !status) continue;
    const link = status.inode === undefined ? undefined : byInode.get(status.inode);
    const twin = staying.find(
      (one) => one !== file && one.status && status.mayBeSameFile?.(one.status),
    );
    if (link) stays.set(file, { reason: 'hard link', by: link.path });
    else if (twin) stays.set(file, { reason: 'may be the same file', by: twin.path });
  }
  return stays;
}

/** A file's space is freed only when all its names go. */
function gainOf(going: readonly CodedFile[]): number {
  const namesGone = new Map<string, number>();
  let gain = 0;
  for (const { path, status } of going) {
    if (!status) continue;
    const key = status.inode ?? path;
    namesGone.set(key, (namesGone.get(key) ?? 0) + 1);
    if (namesGone.get(key) === Math.max(1, status.links)) gain += status.size;
  }
  return gain;
}

function describeVersion(version: Version, set: Sets[number], centre: Version) {
  const { keeper, advantages, look } = set;
  const stays = staysIn(version, set);
  const firstNames = new Map<string | undefined, string>();
  const files = version.files.map((file, at): GroupedFile => {
    const inode = file.status?.inode;
    const hardLinkOf = firstNames.get(inode);
    if (inode !== undefined && hardLinkOf === undefined) firstNames.set(inode, file.path);
    const stay = stays.get(file);
    const isLead = file === keeper.files[0];
    return {
      path: file.path,
      ...file.facts,
      ...(stay && { keep: true, keepReason: stay.reason }),
      ...(stay?.by !== undefined && { keptFor: stay.by }),
      ...(isLead && advantages.length > 0 && { advantages }),
      ...(file.pin?.reason === 'protected' && { protected: true }),
      ...(file.isTransient && { transient: true }),
      ...(file !== centre.files[0] && {
        distances: distancesOf(centre.printSet, version.printSet),
      }),
      ...(at > 0 && { identicalTo: version.files[0].path }),
      ...(version !== keeper && { sameAs: keeper.files[0].path }),
      ...(hardLinkOf !== undefined && { hardLinkOf }),
      ...(isLead && look && { differences: look.differences }),
      ...(isLead && look?.hasSameText && { sameText: true }),
    };
  });
  return { files, gain: gainOf(version.files.filter((file) => !stays.has(file))) };
}

const versionsIn = ({ keeper, copies }: CopySet) => [keeper, ...copies];

function kindOf(sets: Sets, radius?: number): FileGroup['kind'] {
  const [{ keeper }, ...others] = sets;
  const unlike = others.filter(({ look }) => !look.isSame);
  if (unlike.length > 0)
    return unlike.every(({ look }) => look.hasSameText) ? 'same text' : 'similar';
  const versions = sets.flatMap(versionsIn);
  if (versions.length === 1) return 'identical';
  return versions.every(({ printSet }) => matchesIn('data', keeper.printSet, printSet, radius))
    ? 'same data'
    : 'same content';
}

export function describeGroup(sets: Sets, radius?: number): FileGroup {
  const versions = sets.flatMap((set) =>
    versionsIn(set).map((version) => describeVersion(version, set, sets[0].keeper)),
  );
  return {
    kind: kindOf(sets, radius),
    gain: versions.reduce((sum, { gain }) => sum + gain, 0),
    files: versions.flatMap(({ files }) => files),
  };
}
