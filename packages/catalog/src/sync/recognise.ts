/** Settles by its hash alone what needs no decoding: a file that has moved, was only touched, or is corrupt. */
import { extname, isAbsolute } from 'node:path';
import {
  entryIn,
  lastGoodIn,
  movedOnto,
  renamed,
  withItem,
  type Dossier,
  type Key,
} from '../dossier.ts';
import type { Entry } from '../entry.ts';
import { dossiersWith, hashAll, type Hash } from '../hashing.ts';
import { dossierAt, now, revise } from '../revise.ts';
import { exactly, toRow } from '../rows.ts';
import { haveSameBytes } from '../same-bytes.ts';
import type { StoreAccess } from '../store-contract.ts';
import { inBursts } from './bursts.ts';
import type { SyncEvent } from './events.ts';
import { carriedOver } from './reading.ts';
import { corruption, isCorrupt, likeliestOrigin, whyDue } from './rules.ts';
import { stampOf } from './stamp.ts';
import type { Due, Survey } from './survey.ts';
import type { Terms } from './terms.ts';

type File = Due & Key & { readonly hash: Hash };

/** With `keepVanished`, an entry outside the folders of this sync stays where it is: its disk may be unplugged. */
function isOrigin({ path }: Dossier, { gone }: Survey, terms: Terms): boolean {
  if (gone.has(path)) return true;
  return !terms.keepVanished && isAbsolute(path) && terms.whereabouts.isGone(path);
}

/** The dossiers of gone files that have a file's bytes. Many copies of one file are looked up once. */
function createOrigins(survey: Survey, terms: Terms) {
  const byHash = new Map<string | undefined, Set<string>>();
  return async ({ path, hash }: File): Promise<string | undefined> => {
    const key = hash.datahash ?? hash.tophash;
    if (!byHash.has(key)) {
      const origins = (await dossiersWith(terms.store, hash)).filter((one) =>
        isOrigin(one, survey, terms),
      );
      byHash.set(key, new Set(origins.map((one) => one.path)));
    }
    const origin = likeliestOrigin(path, [...byHash.get(key)!]);
    if (origin !== undefined) byHash.get(key)!.delete(origin);
    return origin;
  };
}

/** Undefined if another writer has changed the origin meanwhile. */
async function moveOne(tables: StoreAccess, from: string, file: File): Promise<Entry | undefined> {
  const source = await dossierAt(tables, { path: from, edition: file.edition });
  const earlier = lastGoodIn(source);
  if (!earlier || !haveSameBytes(earlier, file.hash)) return undefined;
  const arriving = {
    ...renamed(earlier, file.path),
    modified: file.hash.modified,
    verified: undefined,
  };
  const moved = movedOnto(await dossierAt(tables, file), source, arriving, now());
  await tables.delete(exactly(from), file.edition);
  await tables.write([toRow(moved)]);
  return entryIn(moved);
}

/** Yields what it has settled, and gives the files that still have to be read. */
export async function* recognise(
  files: readonly Due[],
  survey: Survey,
  terms: Terms,
): AsyncGenerator<SyncEvent, Due[]> {
  const { store, edition, pool, signal } = terms;
  const originOf = createOrigins(survey, terms);
  const left: Due[] = [];
  for await (const burst of inBursts(
    hashAll(
      pool,
      files.map((due) => ({ ...due, edition })),
      signal,
    ),
  )) {
    const events: SyncEvent[] = [];
    const touched: File[] = [];
    const moves: [from: string, file: File][] = [];
    for (const file of burst) {
      const { path, hash } = file;
      const earlier =
        hash && file.cause !== 'new' ? entryIn(await dossierAt(store, file)) : undefined;
      if (!hash) left.push(file);
      else if (isCorrupt(earlier, hash) && !terms.acceptCorrupt) {
        const { code, message } = corruption(path);
        events.push({ status: 'corrupt', path, item: { path, edition, error: { code, message } } });
      } else if (earlier && haveSameBytes(earlier, hash)) {
        // An imported entry has no time, and may lack what a reading gives.
        if (file.cause === 'modified' && earlier.modified) touched.push(file);
        else left.push(file);
      } else {
        // All empty files have the same bytes.
        const origin =
          survey.mayHaveMoves && hash.filesize !== 0 ? await originOf(file) : undefined;
        if (origin === undefined) left.push(file);
        else moves.push([origin, file]);
      }
    }

    await revise(store, touched, (dossier, at) => {
      const [entry, { hash }] = [entryIn(dossier), touched[at]!];
      return entry && haveSameBytes(entry, hash)
        ? withItem(dossier, { ...entry, modified: hash.modified }, now())
        : undefined;
    });
    events.push(...touched.map(({ path }) => ({ status: 'unchanged' as const, path })));

    const arrivals: (Entry | undefined)[] = [];
    if (moves.length > 0) {
      await store.transaction(async (tables) => {
        for (const [from, file] of moves) arrivals.push(await moveOne(tables, from, file));
      });
    }
    for (const [at, [from, file]] of moves.entries()) {
      const [item, { path }] = [arrivals[at], file];
      if (!item) left.push(file);
      else {
        survey.gone.delete(from);
        events.push({ status: 'moved', path, from, item });
        // Another extension can mean another format, as that of Markdown does.
        const isRetyped =
          extname(from).toLowerCase() !== extname(path).toLowerCase() &&
          item.mediatype?.startsWith('text/');
        const cause = whyDue(item, stampOf(path), terms) ?? (isRetyped ? 'revised' : undefined);
        if (cause) left.push({ path, cause, ...carriedOver(item, cause) });
      }
    }
    yield* events;
  }
  return left;
}
