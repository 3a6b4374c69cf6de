import { checkOneOf, checkOptions } from '@iscc-kit/codec/check';
import { partPath } from 'iscc-kit';
import { fileOf, type Dossier } from './dossier.ts';
import { CATALOG_EDITIONS, checkPath, type CatalogEdition } from '../match/checks.ts';
import { PAGE_SIZE } from './pages.ts';
import { EVERYTHING, exactly, fromRow, rangesAt, startingWith } from './rows.ts';
import type { KeyRange, Row, StoreAccess } from './store-contract.ts';

/** What is at or below `path`, or else everything; in one edition, or else in both. */
export interface Scope {
  path?: string;
  edition?: CatalogEdition;
}

export function checkEdition(edition: unknown): void {
  if (edition !== undefined) checkOneOf('edition', edition, CATALOG_EDITIONS);
}

async function* scanRange(tables: StoreAccess, range: KeyRange, edition: string | undefined) {
  let page: Row[] = [];
  do {
    page = await tables.read(range, PAGE_SIZE, page.at(-1));
    yield* page.filter((row) => (edition ?? row.edition) === row.edition).map(fromRow);
  } while (page.length === PAGE_SIZE);
}

const rangeOfParts = (path: string) => startingWith(partPath(path, ''));

/** The files of a folder named `a!` lie in the range of the parts of `a`. */
const isPartOf = (path: string, dossier: Dossier) => fileOf(dossier).length <= path.length;

/** The parts of what is at `path`, at any depth. */
export async function* scanParts(tables: StoreAccess, path: string, edition?: CatalogEdition) {
  for await (const dossier of scanRange(tables, rangeOfParts(path), edition))
    if (isPartOf(path, dossier)) yield dossier;
}

/** In the order of their paths. A file is followed by its parts. */
export async function* scan(
  tables: StoreAccess,
  scope: Scope = {},
): AsyncGenerator<Dossier, void, void> {
  checkOptions(scope, ['path', 'edition']);
  const { path, edition } = scope;
  checkEdition(edition);
  if (path === undefined) return yield* scanRange(tables, EVERYTHING, edition);
  checkPath(path);
  const [first, below] = rangesAt(path);
  yield* scanRange(tables, first!, edition);
  if (!below) return;
  yield* scanParts(tables, path, edition);
  yield* scanRange(tables, below, edition);
}

/** Removes what `scanParts` gives, and gives the keys. */
export async function deleteParts(tables: StoreAccess, path: string, edition?: CatalogEdition) {
  let [hasParts, hasOthers] = [false, false];
  for await (const dossier of scanRange(tables, rangeOfParts(path), edition)) {
    if (isPartOf(path, dossier)) hasParts = true;
    else hasOthers = true;
  }
  if (!hasOthers) return hasParts ? tables.delete(rangeOfParts(path), edition) : [];
  const removed = [];
  for await (const part of scanParts(tables, path, edition))
    removed.push(...(await tables.delete(exactly(part.path), part.edition)));
  return removed;
}

/** Removes what `scan` gives, and gives the keys. */
export async function deleteAt(tables: StoreAccess, path: string, edition?: CatalogEdition) {
  const removed = [await deleteParts(tables, path, edition)];
  for (const range of rangesAt(path)) removed.push(await tables.delete(range, edition));
  return removed.flat();
}
