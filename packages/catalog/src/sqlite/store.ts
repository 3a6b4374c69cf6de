import { setTimeout } from 'node:timers/promises';
import { IsccError } from '@iscc-kit/codec';
import type { DatabaseSyncInstance as Database } from '@photostructure/sqlite';
import type { Store, StoreAccess } from '../store-contract.ts';
import { guarded } from './errors.ts';
import { prepareTables } from './tables.ts';

/** Long enough for another process's large import. */
export const PATIENCE_MILLISECONDS = 10 * 60_000;

const SQLITE_BUSY = 5;

/** Waits without blocking the thread: the lock's holder may be another catalog in this process. */
async function beginWriting(path: string, database: Database): Promise<void> {
  for (const start = Date.now(); ; await setTimeout(2 + 20 * Math.random())) {
    try {
      guarded(path, () => database.exec('PRAGMA busy_timeout = 0; BEGIN IMMEDIATE'));
      return;
    } catch (error) {
      const { errcode } = (error as IsccError).cause as { errcode?: number };
      if (errcode !== SQLITE_BUSY || Date.now() - start > PATIENCE_MILLISECONDS) throw error;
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
  };

  /** There is one connection, so calls take turns, or one would land in another's transaction. */
  let queue: Promise<unknown> = Promise.resolve();
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = queue.then(work);
    queue = turn.catch(() => {});
    return turn;
  }

  const inTransaction = <T>(mode: 'read' | 'write', work: (store: StoreAccess) => Promise<T>) =>
    inTurn(async () => {
      if (!database.isOpen)
        throw new IsccError('INVALID_ARGUMENT', `${path}: The catalog is closed.`);
      if (mode === 'write') await beginWriting(path, database);
      else exec('BEGIN');
      try {
        const result = await work(access);
        exec('COMMIT');
        return result;
      } finally {
        if (database.isTransaction) exec('ROLLBACK');
      }
    });

  return {
    write: (...args) => inTransaction('write', () => access.write(...args)),
    read: (...args) => inTransaction('read', () => access.read(...args)),
    delete: (...args) => inTransaction('write', () => access.delete(...args)),
    find: (...args) => inTransaction('read', () => access.find(...args)),
    transaction: (work) => inTransaction('write', work),
    close: () => inTurn(async () => void (database.isOpen && database.close())),
  };
}
