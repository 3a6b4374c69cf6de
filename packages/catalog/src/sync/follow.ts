/** Takes entries to the new places of their files. */
import { extname } from 'node:path';
import { entryIn, lastGoodIn, renamed, type Dossier, type Hash, type Key } from '../dossier.ts';
import type { Entry } from '../entry.ts';
import { keepGiven } from '../given/keep.ts';
import { movedOnto } from '../move.ts';
import { dossierAt, now } from '../revise.ts';
import { exactly, toRow } from '../rows.ts';
import { haveSameBytes } from '../same-bytes.ts';
import type { StoreAccess } from '../store-contract.ts';
import { corruptEvent, type SyncEvent } from './events.ts';
import { carriedOver } from './reading.ts';
import { isCorrupt, whyDue } from './rules.ts';
import { stampOf } from './stamp.ts';
import type { Due, Survey } from './survey.ts';
import type { Terms } from './terms.ts';

export type HashedFile = Due & Key & { readonly hash: Hash };

export interface Move {
  readonly from: string;
  readonly file: HashedFile;
}

/** Undefined if another writer has changed the origin meanwhile. */
async function takeOut(tables: StoreAccess, { from, file }: Move): Promise<Dossier | undefined> {
  const source = await dossierAt(tables, { path: from, edition: file.edition });
  const earlier = lastGoodIn(source);
  if (!earlier || !(haveSameBytes(earlier, file.hash) || isCorrupt(earlier, file.hash)))
    return undefined;
  await tables.delete(exactly(from), file.edition);
  return source;
}

async function putIn(tables: StoreAccess, source: Dossier, file: HashedFile) {
  const entry = entryIn(source) ?? (keepGiven(source, lastGoodIn(source)!) as Entry);
  const arriving = {
    ...renamed(entry, file.path),
    // An imported entry has no time, and so stays due.
    modified: entry.modified && file.hash.modified,
    verified: undefined,
  };
  const moved = movedOnto(await dossierAt(tables, file), source, arriving, now());
  await tables.write([toRow(moved)]);
  return entryIn(moved);
}

/** Another extension can mean another format, as that of Markdown does. */
const isRetyped = (from: string, { path, mediatype }: Entry) =>
  extname(from).toLowerCase() !== extname(path).toLowerCase() && mediatype?.startsWith('text/');

/** Gives the files that still have to be read. All entries are taken out before any is put back, since two may swap places. */
export async function* follow(
  moves: readonly Move[],
  survey: Survey,
  terms: Terms,
): AsyncGenerator<SyncEvent, Due[]> {
  if (moves.length === 0) return [];
  const arrivals = await terms.store.transaction(async (tables) => {
    const sources = [];
    for (const move of moves) sources.push(await takeOut(tables, move));
    const entries = [];
    for (const [at, source] of sources.entries())
      entries.push(source && (await putIn(tables, source, moves[at]!.file)));
    return entries;
  });

  const left: Due[] = [];
  for (const [at, { from, file }] of moves.entries()) {
    const [item, { path }] = [arrivals[at], file];
    if (!item) {
      left.push(file);
      continue;
    }
    survey.gone.delete(from);
    if (isCorrupt(item, file.hash) && !terms.acceptCorrupt) {
      yield corruptEvent(file);
      continue;
    }
    yield { status: 'moved', path, from, item };
    const cause =
      whyDue(item, stampOf(path), terms) ?? (isRetyped(from, item) ? 'revised' : undefined);
    if (cause) left.push({ path, cause, ...carriedOver(item, cause) });
  }
  return left;
}
