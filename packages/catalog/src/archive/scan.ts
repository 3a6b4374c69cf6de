import { checkOneOf, checkOptions } from '@iscc-kit/codec/check';
import type { Dossier } from './dossier.ts';
import { CATALOG_EDITIONS, checkPath, type CatalogEdition } from '../match/checks.ts';
import { PAGE_SIZE } from './pages.ts';
import { EVERYTHING, fromRow, rangesAt } from './rows.ts';
import type { Row, StoreAccess } from './store-contract.ts';

/** What is at or below `path`, or else everything; in one edition, or else in both. */
export interface Scope {
  path?: string;
  edition?: CatalogEdition;
}

export function checkEdition(edition: unknown): void {
  if (edition !== undefined) checkOneOf('edition', edition, CATALOG_EDITIONS);
}

/** In the order of their paths. */
export async function* scan(
  tables: StoreAccess,
  scope: Scope = {},
): AsyncGenerator<Dossier, void, void> {
  checkOptions(scope, ['path', 'edition']);
  const { path, edition } = scope;
  checkEdition(edition);
  if (path !== undefined) checkPath(path);
  for (const range of path === undefined ? [EVERYTHING] : rangesAt(path)) {
    let page: Row[] = [];
    do {
      page = await tables.read(range, PAGE_SIZE, page.at(-1));
      yield* page.filter((row) => (edition ?? row.edition) === row.edition).map(fromRow);
    } while (page.length === PAGE_SIZE);
  }
}
