/** Takes entries to the new places of their files. */
import {
  entryIn,
  fileOf,
  lastGoodIn,
  renamed,
  type Dossier,
  type Hash,
  type Key,
} from '../dossier.ts';
import type { Entry } from '../entry.ts';
import { keepGiven } from '../given/keep.ts';
import { movedOnto, putBack } from '../move.ts';
import { dossierAt, now } from '../revise.ts';
import { exactly, toRow } from '../rows.ts';
import { haveSameBytes } from '../same-bytes.ts';
import type { StoreAccess } from '../store-contract.ts';
import { corruptEvent, type SyncEvent } from './events.ts';
import { carriedOver } from './reading.ts';
import { isCorrupt, whyDue, typeByName } from './rules.ts';
import { stampOf } from './stamp.ts';
import type { Due, Survey } from './survey.ts';
import type { SyncSettings } from './settings.ts';
import { withPages, type Pages } from '../pages.ts';
import { deleteParts, scanParts } from '../scan.ts';
import { dropParts } from './parts.ts';

export type HashedFile = Due & Key & { readonly hash: Hash };

export interface Move {
  readonly from: string;
  readonly file: HashedFile;
}

/** Its parts go to `pages`. Undefined if another writer has changed the origin meanwhile. */
async function takeOut(
  tables: StoreAccess,
  { from, file }: Move,
  pages: Pages,
): Promise<Dossier | undefined> {
  const source = await dossierAt(tables, { path: from, edition: file.edition });
  const earlier = lastGoodIn(source);
  if (!earlier || !(haveSameBytes(earlier, file.hash) || isCorrupt(earlier, file.hash)))
    return undefined;
  await tables.delete(exactly(from), file.edition);
  for await (const part of scanParts(tables, from, file.edition)) await pages.add(part);
  await deleteParts(tables, from, file.edition);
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

/** Gives the entries as they have arrived. All are taken out before any is put back, since two may swap places. */
async function carry(tables: StoreAccess, moves: readonly Move[], pages: Pages) {
  const sources = [];
  for (const move of moves) sources.push(await takeOut(tables, move, pages));
  const entries = [];
  for (const [at, source] of sources.entries())
    entries.push(source && (await putIn(tables, source, moves[at]!.file)));
  const places = new Map(moves.map(({ from, file }) => [from, file.path]));
  const newPathOf = (part: Dossier) =>
    places.get(fileOf(part)) + part.path.slice(fileOf(part).length);
  await putBack(tables, pages, newPathOf, now());
  return entries;
}

/** Gives the files that still have to be read. */
export async function* follow(
  moves: readonly Move[],
  survey: Survey,
  settings: SyncSettings,
): AsyncGenerator<SyncEvent, Due[]> {
  if (moves.length === 0) return [];
  const arrivals = await withPages((pages) =>
    settings.store.transaction((tables) => carry(tables, moves, pages)),
  );

  const left: Due[] = [];
  for (const [at, { from, file }] of moves.entries()) {
    const [item, { path }] = [arrivals[at], file];
    if (!item) {
      left.push(file);
      continue;
    }
    survey.gone.delete(from);
    if (isCorrupt(item, file.hash) && !settings.acceptCorrupt) {
      yield corruptEvent(file);
      continue;
    }
    yield { status: 'moved', path, from, item };
    // The file may have taken the place of one with other parts.
    if (item.lookedInside?.mark) yield* dropParts(settings.store, file, item.lookedInside.mark);
    // Another extension can mean another format, as that of Markdown does.
    const isRetyped = typeByName(settings.plugins, from) !== typeByName(settings.plugins, path);
    const cause = whyDue(item, stampOf(path), settings) ?? (isRetyped ? 'revised' : undefined);
    if (cause) left.push({ path, cause, ...carriedOver(item, cause) });
  }
  return left;
}
