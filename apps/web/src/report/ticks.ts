/** Which files are ticked, and what follows from that. */
import type { CopySet, ReportFile, ReportGroup } from './data.ts';

export type Ticks = ReadonlySet<ReportFile>;

export function filesIn({ versions }: CopySet): ReportFile[] {
  return versions.flatMap(({ files }) => files);
}

export function keeperOf({ versions }: CopySet): ReportFile {
  return versions[0].files[0];
}

export function canBeTicked({ role }: ReportFile): boolean {
  return role === 'copy' || role === 'keep';
}

/** A second name, standard input and a file in a bin aren't sure to outlast the ticked files. */
function isSureToStay(file: ReportFile, ticks: Ticks): boolean {
  if (file.transient) return false;
  return file.role === 'protected' || (canBeTicked(file) && !ticks.has(file));
}

/** If the file to keep has something that a copy lacks, only its very bytes can stand in for it. */
export function wouldBeLost(set: CopySet, ticks: Ticks): boolean {
  const files = keeperOf(set).traits ? set.versions[0].files : filesIn(set);
  return files.some((file) => ticks.has(file)) && !files.some((file) => isSureToStay(file, ticks));
}

/** Where a file to keep is ticked, a person has chosen another, so that set is left alone. */
export function withCopies(
  groups: readonly ReportGroup[],
  ticks: Ticks,
  isMeant: (file: ReportFile) => boolean,
): Ticks {
  const next = new Set(ticks);
  for (const set of groups.flatMap(({ sets }) => sets)) {
    if (filesIn(set).some((file) => file.role === 'keep' && ticks.has(file))) continue;
    for (const file of filesIn(set)) if (file.role === 'copy' && isMeant(file)) next.add(file);
  }
  return next;
}

/** A file's space is freed only when all its names go. */
export function tickedBytesIn({ versions }: CopySet, ticks: Ticks): number {
  let bytes = 0;
  for (const { files, filesize } of versions) {
    const going = new Set(files.map(({ linkOf, name }) => linkOf ?? name));
    for (const file of files) if (!ticks.has(file)) going.delete(file.linkOf ?? file.name);
    bytes += going.size * filesize;
  }
  return bytes;
}
