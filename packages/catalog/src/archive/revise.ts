/** The one way in which dossiers are written: read, changed and written back, with no other writer between. */
import { invalidArgument } from '@iscc-kit/codec/check';
import { emptyDossier, type Dossier, type Key } from './dossier.ts';
import { exactly, fromRow, keyOf, toRow } from './rows.ts';
import type { Row, Store, StoreAccess } from './store-contract.ts';

/** A catalog has its store under this key, for the functions that work on it. */
export const STORE = Symbol.for('iscc-kit.catalog.store');

export function storeOf(catalog: object): Store {
  const store = (Object(catalog) as { [STORE]?: Store })[STORE];
  if (!store) throw invalidArgument('catalog', 'an open catalog', catalog);
  return store;
}

/** There are two editions. */
const ROWS_OF_A_PATH = 2;

const rowOf = async (tables: StoreAccess, { path, edition }: Key) =>
  (await tables.read(exactly(path), ROWS_OF_A_PATH)).find((row) => row.edition === edition);

export async function dossierAt(tables: StoreAccess, key: Key): Promise<Dossier> {
  const row = await rowOf(tables, key);
  return row ? fromRow(row) : emptyDossier(key);
}

/** Gives the dossier as it is to be, or undefined to leave it. `at` is its place among the keys, where one may come twice. */
export type Change = (dossier: Dossier, at: number) => Dossier | undefined;

/** `hasSameHeads` promises that the change touches no unit, print or ID. Indexing those is most of a write. */
export async function revise(
  access: StoreAccess | Store,
  keys: readonly Key[],
  change: Change,
  { hasSameHeads = false } = {},
): Promise<void> {
  if (keys.length === 0) return;
  const idOf = ({ path, edition }: Key) => `${edition} ${path}`;
  const distinct = [...new Map(keys.map((key) => [idOf(key), key])).values()];

  function rewrite(rows: readonly Row[]) {
    const found = new Map(rows.map(fromRow).map((dossier) => [idOf(dossier), dossier]));
    const changed = new Map<string, Dossier>();
    for (const [at, key] of keys.entries()) {
      const id = idOf(key);
      const next = change(changed.get(id) ?? found.get(id) ?? emptyDossier(key), at);
      if (next) changed.set(id, next);
    }
    return [...changed.values()].map((dossier) => toRow(dossier, hasSameHeads));
  }

  async function oneByOne(tables: StoreAccess) {
    const rows = [];
    for (const key of distinct) rows.push((await rowOf(tables, key)) ?? []);
    await tables.write(rewrite(rows.flat()));
  }

  if (access.update)
    await access.update(
      distinct.map(({ path, edition }) => ({ path: keyOf(path), edition })),
      rewrite,
    );
  else await ('transaction' in access ? access.transaction(oneByOne) : oneByOne(access));
}

export const now = () => new Date().toISOString();
