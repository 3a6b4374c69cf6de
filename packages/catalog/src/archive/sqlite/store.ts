import { setTimeout } from 'node:timers/promises';
import { IsccError } from '@iscc-kit/codec';
import type { DatabaseSyncInstance as Database } from '@photostructure/sqlite';
import type { Store, StoreAccess } from '../store-contract.ts';
import { guarded, isReadOnly } from './errors.ts';
import { resultCodeOf } from '../../common/sqlite-codes.ts';
import { prepareTables } from './tables.ts';

/** Long enough for another process's large import. */
const PATIENCE_MILLISECONDS = 10 * 60_000;

const SQLITE_BUSY = 5;

/**
 * Runs `work` until it gets its lock. It waits without blocking the thread, since the lock's holder
 * may be another catalog in this process.
 */
export async function patiently<T>(path: string, database: Database, work: () => T): Promise<T> {
  for (const start = Date.now(); ; await setTimeout(2 + 20 * Math.random())) {
    if (!database.isOpen)
      throw new IsccError('INVALID_ARGUMENT', 'The catalog is closed.', { subject: path });
    try {
      database.exec('PRAGMA busy_timeout = 0');
      return guarded(path, work);
    } catch (error) {
      if (
        resultCodeOf((error as IsccError).cause) !== SQLITE_BUSY ||
        Date.now() - start > PATIENCE_MILLISECONDS
      )
        throw error;
    } finally {
      database.exec(`PRAGMA busy_timeout = ${PATIENCE_MILLISECONDS}`);
    }
  }
}

export function createSqliteStore(path: string, database: Database): Store {
  const tables = prepareTables(database);
  const exec = (sql: string) => guarded(path, () => database.exec(sql));
  const access: StoreAccess = {
    write: async (...args) => guarded(path, () => tables.write(...args)),
    read: async (...args) => guarded(path, () => tables.read(...args)),
    delete: async (...args) => guarded(path, () => tables.delete(...args)),
    find: async (...args) => guarded(path, () => tables.find(...args)),
    rowsOf: async (...args) => guarded(path, () => tables.rowsOf(...args)),
  };

  /** There is one connection, so calls take turns, or one would land in another's transaction. */
  let queue: Promise<unknown> = Promise.resolve();
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = queue.then(work);
    queue = turn.catch(() => {});
    return turn;
  }

  /** A commit blocks the thread until all readers are done, so a read never awaits with its lock. */
  const reading = <T>(work: () => T) =>
    inTurn(() =>
      patiently(path, database, () => {
        database.exec('BEGIN');
        try {
          return work();
        } finally {
          if (database.isTransaction) database.exec('ROLLBACK');
        }
      }),
    );

  const transaction = <T>(work: (store: StoreAccess) => Promise<T>) =>
    inTurn(async () => {
      await patiently(path, database, () => database.exec('BEGIN IMMEDIATE'));
      try {
        const result = await work(access);
        exec('COMMIT');
        return result;
      } finally {
        if (database.isTransaction) exec('ROLLBACK');
      }
    });

  return {
    write: (...args) => transaction(() => access.write(...args)),
    read: (...args) => reading(() => tables.read(...args)),
    delete: (...args) => transaction(() => access.delete(...args)),
    find: (...args) => reading(() => tables.find(...args)),
    rowsOf: (...args) => reading(() => tables.rowsOf(...args)),
    transaction,
    isReadOnly,
    close: () =>
      inTurn(async () => {
        if (database.isOpen) database.close();
      }),
  };
}
