/** Files that were damaged on their way to a new place. No entry has their bytes, but a gone one has their size and time. */
import { basename, dirname, join } from 'node:path';
import { lastGoodIn, type Hash } from '../dossier.ts';
import type { Entry } from '../entry.ts';
import { printsOf } from '../../match/prints.ts';
import { matchesIn, printSetOf } from '../../match/relation.ts';
import { dossierAt } from '../revise.ts';
import type { HashedFile, Move } from './follow.ts';
import { isCorrupt } from './rules.ts';
import type { Survey } from './survey.ts';
import type { SyncSettings } from './settings.ts';

const WHOLE_SECOND = /0{9}$/;

const printSetOfBytes = ({ units }: Hash) => printSetOf(printsOf({ units }));

/** Files from one ZIP or tar archive can share a size and a whole second by chance, so that takes a further sign. */
function isDamagedCopy(entry: Entry, { path, hash }: HashedFile): boolean {
  if (!isCorrupt(entry, hash)) return false;
  return (
    !WHOLE_SECOND.test(hash.modified ?? '') ||
    basename(entry.path) === basename(path) ||
    matchesIn('data', printSetOfBytes(entry), printSetOfBytes(hash))
  );
}

/** For each of the new files that is one: the entry that it had at its own path, in the folder's old place, or at a gone path. */
export async function rottenAmong(
  files: readonly HashedFile[],
  { gone, movedFolders }: Survey,
  { store, edition, whereabouts }: SyncSettings,
): Promise<Move[]> {
  const byStamp = new Map<string, string[]>();
  for (const [path, { size, modified }] of files.length > 0 ? gone : []) {
    const stamp = `${size} ${modified}`;
    if (!byStamp.get(stamp)?.push(path)) byStamp.set(stamp, [path]);
  }

  const moves = new Map<string, Move>();
  for (const file of files) {
    const { path, hash } = file;
    const folder = movedFolders.get(dirname(path));
    const namesakes = folder === undefined ? [] : [join(folder, basename(path))];
    const twins = byStamp.get(`${hash.filesize} ${hash.modified}`) ?? [];
    // Of several gone files with that size and time, only the name can tell which it was.
    const likely = twins.filter((one) => twins.length === 1 || basename(one) === basename(path));
    for (const from of [path, ...namesakes.filter((one) => whereabouts.isGone(one)), ...likely]) {
      const entry = lastGoodIn(await dossierAt(store, { path: from, edition }));
      if (moves.has(from) || !entry || !isDamagedCopy(entry, file)) continue;
      moves.set(from, { from, file });
      break;
    }
  }
  return [...moves.values()];
}
