import type { Store } from '@iscc-kit/catalog/store';
import type { Sql } from './connection.ts';
import { isRefusal } from './errors.ts';
import { LOCK, type CatalogDatabase } from './schema.ts';
import { tablesOn, USE_INDEXES, type Tables } from './tables.ts';

/**
 * The tables, within a transaction that writes. One `write` or `update` may share the lock. Anything
 * more needs it alone, since it locks rows in no fixed order.
 */
export async function lockTables(sql: Sql, lock: keyof typeof LOCK): Promise<Tables> {
  await sql(`${USE_INDEXES}; ${LOCK[lock]}`);
  return tablesOn(sql, { isAlone: lock === 'alone' });
}

export function createPostgresStore(database: CatalogDatabase): Store {
  async function writing<T>(lock: keyof typeof LOCK, work: (tables: Tables) => Promise<T>) {
    if (database.isOutdated()) await database.upgrade();
    return database.transaction(async (sql) => work(await lockTables(sql, lock)));
  }

  const reading = <T>(work: (tables: Tables) => Promise<T>) =>
    database.transaction(async (sql) => {
      await sql(USE_INDEXES);
      return work(tablesOn(sql));
    }, 'snapshot');

  return {
    write: (...args) => writing('shared', (tables) => tables.write(...args)),
    update: (...args) => writing('shared', (tables) => tables.update(...args)),
    read: (...args) => reading((tables) => tables.read(...args)),
    delete: (...args) => writing('alone', (tables) => tables.delete(...args)),
    find: (...args) => reading((tables) => tables.find(...args)),
    rowsOf: (...args) => reading((tables) => tables.rowsOf(...args)),
    transaction: (work) => writing('alone', work),
    isReadOnly: (error) =>
      isRefusal(error) || (database.isOutdated() && error.code === 'DATABASE_FAILED'),
    close: () => database.close(),
  };
}
