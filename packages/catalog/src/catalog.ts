import { checkOptions, checkOneOf, invalidArgument } from '@iscc-kit/codec/check';
import { CATALOG_EDITIONS, checkPath, toItem } from './entry.ts';
import type { CatalogEdition, Entry, Item } from './entry.ts';
import { searchPassages, type PassageMatch } from './passages.ts';
import { register, type RegisterOptions, type Registration } from './register.ts';
import { EVERYTHING, exactly, fromRow, pathOf, rangesAt, toJson, toRow } from './rows.ts';
import { search, type Match, type Query, type SearchOptions } from './search.ts';
import type { Row, Store } from './store-contract.ts';

/** What `put` takes: an entry, a failure, or a record with a `path`. */
export type NewItem = Item | (Omit<Entry, 'edition'> & { edition?: string });

/** Records by path and edition. Every database behaves alike behind this. */
export interface Catalog {
  /** The files that it is kept in, if any. A sync passes over them. */
  readonly files?: readonly string[];
  /** Adds or replaces items, all or none, and gives their number. Once it returns, they are safe. */
  put(items: Iterable<NewItem> | AsyncIterable<NewItem>): Promise<number>;
  get(path: string, edition?: CatalogEdition): Promise<Item | undefined>;
  /** Entries and failures in the order of their paths: all, or those at or below `path`. */
  list(options?: { path?: string; edition?: CatalogEdition }): AsyncIterable<Item>;
  /** Removes what is at or below `path`, and gives the keys. No file is touched. */
  remove(path: string, edition?: CatalogEdition): Promise<Pick<Item, 'path' | 'edition'>[]>;
  /** Every entry that matches, the closest first. */
  search(query: Query, options?: SearchOptions): Promise<Match[]>;
  /** The entries that share a passage with a record's `features`, those that share most first. */
  searchPassages(query: Pick<Entry, 'features'>, options?: SearchOptions): Promise<PassageMatch[]>;
  /** Puts an entry unless its Meta-Code collides with another's. */
  register(entry: NewItem, options?: RegisterOptions): Promise<Registration>;
  close(): Promise<void>;
}

const PAGE_SIZE = 500;

function checkEdition(edition: unknown): void {
  if (edition !== undefined) checkOneOf('edition', edition, CATALOG_EDITIONS);
}

/**
 * All items are checked before the lock is taken, so a slow source holds up no other writer, and may
 * itself use the catalog. They wait as pages of JSON, outside the heap.
 */
async function put(store: Store, items: Iterable<NewItem> | AsyncIterable<NewItem>) {
  const isIterable = [Symbol.iterator, Symbol.asyncIterator].some((key) => key in Object(items));
  if (!isIterable) throw invalidArgument('items', 'an array or another iterable', items);
  const pages: Buffer[] = [];
  // By key, so that a later item replaces an earlier one within a page too.
  const page = new Map<string, string>();
  const endPage = () => {
    pages.push(Buffer.from(`[${[...page.values()].join()}]`));
    page.clear();
  };
  let count = 0;
  for await (const given of items) {
    const item = toItem(given);
    page.set(`${item.edition} ${item.path}`, toJson(item));
    count++;
    if (page.size === PAGE_SIZE) endPage();
  }
  if (page.size > 0) endPage();

  const rowsOf = (json: Buffer) => (JSON.parse(json.toString()) as Item[]).map(toRow);
  // One write is atomic by itself, and on a server it doesn't hold up other writers.
  if (pages.length === 1) await store.write(rowsOf(pages[0]!));
  else if (pages.length > 1) {
    await store.transaction(async (inner) => {
      for (const json of pages) await inner.write(rowsOf(json));
    });
  }
  return count;
}

async function remove(store: Store, path: string, edition?: CatalogEdition) {
  checkPath(path);
  checkEdition(edition);
  const removed = await store.transaction(async (inner) => {
    const parts = [];
    for (const range of rangesAt(path)) parts.push(await inner.delete(range, edition));
    return parts.flat();
  });
  return removed
    .map((row) => ({ row, order: Buffer.from(`${row.path}\0${row.edition}`) }))
    .sort((a, b) => a.order.compare(b.order))
    .map(({ row }) => ({ path: pathOf(row.path), edition: row.edition as CatalogEdition }));
}

async function* list(store: Store, options: { path?: string; edition?: CatalogEdition } = {}) {
  checkOptions(options, ['path', 'edition']);
  const { path, edition } = options;
  checkEdition(edition);
  if (path !== undefined) checkPath(path);
  for (const range of path === undefined ? [EVERYTHING] : rangesAt(path)) {
    let page: Row[] = [];
    do {
      page = await store.read(range, PAGE_SIZE, page.at(-1));
      yield* page.filter((row) => (edition ?? row.edition) === row.edition).map(fromRow);
    } while (page.length === PAGE_SIZE);
  }
}

export function createCatalog(store: Store): Catalog {
  return {
    put: (items) => put(store, items),
    async get(path, edition = 'iso') {
      checkPath(path);
      checkEdition(edition);
      const row = (await store.read(exactly(path), PAGE_SIZE)).find(
        (one) => one.edition === edition,
      );
      return row && fromRow(row);
    },
    list: (options) => list(store, options),
    remove: (path, edition) => remove(store, path, edition),
    search: (query, options) => search(store, query, options),
    searchPassages: (query, options) => searchPassages(store, query, options),
    register: (entry, options) => register(store, entry as Entry, options),
    close: () => store.close(),
  };
}
