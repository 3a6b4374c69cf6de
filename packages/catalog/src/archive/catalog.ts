import type { Printed } from '@iscc-kit/prints';
import { toLine, type Dossier, type Line } from './dossier.ts';
import type { Entry, Item } from './entry.ts';
import { checkPath, type CatalogEdition } from '../match/checks.ts';
import { importLines, type ImportOptions } from './import.ts';
import { move } from './move.ts';
import { searchPassages, type PassageMatch } from './search/passages.ts';
import { put } from './put.ts';
import { register, type RegisterOptions, type Registration } from './register.ts';
import { dossierAt, STORE, storeOf } from './revise.ts';
import { pathOf } from './rows.ts';
import { checkEdition, deleteAt, scan } from './scan.ts';
import type { PassageSearchOptions, WholeSearchOptions } from './search/options.ts';
import { search, type Match, type Query } from './search/whole.ts';
import type { Store } from './store-contract.ts';

/** What `put` takes: an entry, a failure, or a record with a `path`. */
export type NewItem = Item | (Omit<Entry, 'edition'> & { edition?: string });

/** Some fields for the entry of a path. `null` takes back what was given. */
type Amendment = { path: string; edition?: CatalogEdition; [field: string]: unknown };

/** Records by path and edition. Every database behaves alike behind this. */
export interface Catalog {
  /** The files that it is kept in, if any. A sync passes over them. */
  readonly files?: readonly string[];
  /** Adds or replaces items, all or none, and gives their number. Once it returns, they are safe. A replaced entry stays in the history. */
  put(items: Iterable<NewItem> | AsyncIterable<NewItem>): Promise<number>;
  get(path: string, edition?: CatalogEdition): Promise<Item | undefined>;
  /** Entries and failures in the order of their paths: all, or those at or below `path`. */
  list(options?: { path?: string; edition?: CatalogEdition }): AsyncIterable<Item>;
  /** As `list`, with the earlier entries of each path, and with the paths that have only those. */
  history(options?: { path?: string; edition?: CatalogEdition }): AsyncIterable<Dossier>;
  /** Everything, as plain data for `import`. */
  export(): AsyncIterable<Line>;
  /** As `put`, but an entry keeps what it was given, and a line without codes changes only its fields. It gives the number of lines that weren't skipped. */
  import(
    lines: Iterable<NewItem | Line | Amendment> | AsyncIterable<NewItem | Line | Amendment>,
    options?: ImportOptions,
  ): Promise<number>;
  /** Gives all that is at or below `from` the same place under `to`, in one transaction, and gives the number of items. */
  move(from: string, to: string): Promise<number>;
  /** Forgets what is at or below `path`, its history too, and gives the keys. No file is touched. */
  remove(path: string, edition?: CatalogEdition): Promise<Pick<Item, 'path' | 'edition'>[]>;
  /** Every entry that matches, the closest first. Several queries are readings of one file, and an entry is given by the nearest. */
  search(query: Query | readonly Query[], options?: WholeSearchOptions): Promise<Match[]>;
  /** The entries that share a piece of text, video, sound or picture with a record, those that share most first. */
  searchPassages(query: Printed, options?: PassageSearchOptions): Promise<PassageMatch[]>;
  /** Stores an entry, with what its path was given before, unless its Meta-Code collides with another's. */
  register(entry: NewItem, options?: RegisterOptions): Promise<Registration>;
  close(): Promise<void>;
}

async function remove(store: Store, path: string, edition?: CatalogEdition) {
  checkPath(path);
  checkEdition(edition);
  const removed = await store.transaction((inner) => deleteAt(inner, path, edition));
  return removed
    .map((row) => ({ row, order: Buffer.from(`${row.path}\0${row.edition}`) }))
    .sort((a, b) => a.order.compare(b.order))
    .map(({ row }) => ({ path: pathOf(row.path), edition: row.edition as CatalogEdition }));
}

/** As `catalog.search`, with the number of all matches, also those past the limit. */
export const searchCode = (catalog: Catalog, code: Query, options?: WholeSearchOptions) =>
  search(storeOf(catalog), code, options);

export function createCatalog(store: Store): Catalog {
  const catalog: Catalog = {
    put: (items) => put(store, items),
    async get(path, edition = 'iso') {
      checkPath(path);
      checkEdition(edition);
      return (await dossierAt(store, { path, edition })).current;
    },
    async *list(options) {
      for await (const { current } of scan(store, options)) if (current) yield current;
    },
    history: (options) => scan(store, options),
    async *export() {
      for await (const dossier of scan(store)) yield toLine(dossier);
    },
    import: (lines, options) => importLines(store, lines, options),
    move: (from, to) => move(store, from, to),
    remove: (path, edition) => remove(store, path, edition),
    search: async (query, options) => (await search(store, query, options)).matches,
    searchPassages: (query, options) => searchPassages(store, query, options),
    register: (entry, options) => register(store, entry as Entry, options),
    close: () => store.close(),
  };
  return Object.assign(catalog, { [STORE]: store });
}
