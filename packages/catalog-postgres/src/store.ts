import type { Store, StoreAccess } from '@iscc-kit/catalog/store';
import type { Database, Sql } from './connection.ts';
import { LOCK } from './schema.ts';
import { tablesOn, USE_INDEXES } from './tables.ts';

/**
 * The tables, within a transaction that writes. One `write` may share the lock. Anything more needs
 * it alone, since it locks rows in no fixed order.
 */
export async function lockTables(sql: Sql, lock: keyof typeof LOCK): Promise<StoreAccess> {
  await sql(`${USE_INDEXES}; ${LOCK[lock]}`);
  return tablesOn(sql);
}

export function createPostgresStore(database: Database): Store {
  const writing = <T>(lock: keyof typeof LOCK, work: (tables: StoreAccess) => Promise<T>) =>
    database.transaction(async (sql) => work(await lockTables(sql, lock)));

  const reading = <T>(work: (tables: StoreAccess) => Promise<T>) =>
    database.transaction(async (sql) => {
      await sql(USE_INDEXES);
      return work(tablesOn(sql));
    }, 'snapshot');

  return {
    write: (...args) => writing('shared', (tables) => tables.write(...args)),
    read: (...args) => reading((tables) => tables.read(...args)),
    delete: (...args) => writing('alone', (tables) => tables.delete(...args)),
    find: (...args) => reading((tables) => tables.find(...args)),
    transaction: (work) => writing('alone', work),
    close: () => database.close(),
  };
}
