/** Settles by its hash alone what needs no decoding: a file that has moved, was only touched, or is corrupt. */
import { dirname, isAbsolute } from 'node:path';
import { entryIn, withItem, withCorruption, type Dossier } from '../dossier.ts';
import { dossiersWith, hashAll } from '../hashing.ts';
import { dossierAt, now, revise } from '../revise.ts';
import { haveSameBytes } from '../same-bytes.ts';
import { inBursts } from './bursts.ts';
import { corruptEvent, type SyncEvent } from './events.ts';
import { follow, type HashedFile, type Move } from './follow.ts';
import { rottenAmong } from './rotten.ts';
import { isCorrupt, likeliestOrigin } from './rules.ts';
import type { Due, Survey } from './survey.ts';
import type { SyncSettings } from './settings.ts';

/** With `keepVanished`, an entry outside the folders of this sync stays where it is: its disk may be unplugged. */
function isOrigin({ path }: Dossier, { gone }: Survey, settings: SyncSettings): boolean {
  if (gone.has(path)) return true;
  return !settings.keepVanished && isAbsolute(path) && settings.whereabouts.isGone(path);
}

/** The dossiers of gone files that have a file's bytes. Many copies of one file are looked up once. */
function createOrigins(survey: Survey, settings: SyncSettings) {
  const byHash = new Map<string | undefined, Set<string>>();
  return async ({ path, hash }: HashedFile): Promise<string | undefined> => {
    const key = hash.datahash ?? hash.tophash;
    if (!byHash.has(key)) {
      const origins = (await dossiersWith(settings.store, hash)).filter((one) =>
        isOrigin(one, survey, settings),
      );
      byHash.set(key, new Set(origins.map((one) => one.path)));
    }
    const origin = likeliestOrigin(path, [...byHash.get(key)!]);
    if (origin !== undefined) byHash.get(key)!.delete(origin);
    return origin;
  };
}

/** Yields what it has settled, and gives the files that still have to be read. */
export async function* recognise(
  files: readonly Due[],
  survey: Survey,
  settings: SyncSettings,
): AsyncGenerator<SyncEvent, Due[]> {
  const { store, edition, pool, signal } = settings;
  const originOf = createOrigins(survey, settings);
  const left: Due[] = [];
  const unknown: HashedFile[] = [];
  for await (const burst of inBursts(
    hashAll(
      pool,
      files.map((due) => ({ ...due, edition })),
      signal,
    ),
  )) {
    const events: SyncEvent[] = [];
    const touched: HashedFile[] = [];
    const corrupt: HashedFile[] = [];
    const moves: Move[] = [];
    for (const file of burst) {
      const { hash } = file;
      const earlier =
        hash && file.cause !== 'new' ? entryIn(await dossierAt(store, file)) : undefined;
      if (!hash) left.push(file);
      else if (isCorrupt(earlier, hash) && !settings.acceptCorrupt) {
        corrupt.push(file);
      } else if (earlier && haveSameBytes(earlier, hash)) {
        // An imported entry has no time, and may lack what a reading gives.
        if (file.cause === 'modified' && earlier.modified) touched.push(file);
        else left.push(file);
      } else {
        // All empty files have the same bytes.
        const origin =
          survey.mayHaveMoves && hash.filesize !== 0 ? await originOf(file) : undefined;
        if (origin !== undefined) moves.push({ from: origin, file });
        else (file.cause === 'new' && !settings.acceptCorrupt ? unknown : left).push(file);
      }
    }

    await revise(store, corrupt, (dossier) => withCorruption(dossier, now()));
    events.push(...corrupt.map(corruptEvent));
    await revise(store, touched, (dossier, at) => {
      const [entry, { hash }] = [entryIn(dossier), touched[at]!];
      return entry && haveSameBytes(entry, hash)
        ? withItem(dossier, { ...entry, modified: hash.modified }, now())
        : undefined;
    });
    events.push(...touched.map(({ path }) => ({ status: 'unchanged' as const, path })));

    yield* events;

    for (const { from, file } of moves) survey.movedFolders.set(dirname(file.path), dirname(from));
    left.push(...(yield* follow(moves, survey, settings)));
  }

  // This comes last, so that an intact file has the first claim to an entry.
  const rotten = await rottenAmong(unknown, survey, settings);
  const settled = new Set(rotten.map(({ file }) => file));
  left.push(...unknown.filter((file) => !settled.has(file)));
  return [...left, ...(yield* follow(rotten, survey, settings))];
}
