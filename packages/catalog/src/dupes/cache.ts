/** Results of earlier runs, in a SQLite file. It only saves time, so no trouble with it is an error. */
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { DatabaseSyncInstance as Database } from '@photostructure/sqlite';
import { resultCodeOf } from '../sqlite/errors.ts';

export interface Cache {
  get(key: readonly unknown[]): unknown;
  put(key: readonly unknown[], value: unknown): void;
  close(): void;
}

export const NO_CACHE: Cache = { get() {}, put() {}, close() {} };

/** "ISCD" in ASCII. */
const APPLICATION_ID = 0x49534344;
const SQLITE_CORRUPT = 11;
const KEPT_DAYS = 90;
/** So that a run over unchanged files seldom writes. */
const RENEWED_DAYS = 7;
const FLUSH_MILLISECONDS = 1000;

/** False for a file that holds something else, which is left as it is. */
function prepare(database: Database): boolean {
  database.exec('PRAGMA busy_timeout = 2000; PRAGMA synchronous = NORMAL');
  const sql =
    'SELECT application_id AS id, (SELECT count(*) FROM sqlite_schema) AS tables FROM pragma_application_id';
  const { id, tables } = database.prepare(sql).get() as { id: number; tables: number };
  if (id !== 0 || tables !== 0) return id === APPLICATION_ID;
  database.exec(`BEGIN IMMEDIATE; PRAGMA application_id = ${APPLICATION_ID};
    CREATE TABLE IF NOT EXISTS results (key BLOB PRIMARY KEY, json TEXT NOT NULL, day INTEGER NOT NULL) STRICT; COMMIT`);
  return true;
}

function cacheOn(database: Database, file: string): Cache {
  const today = Math.floor(Date.now() / 86_400_000);
  const select = database.prepare('SELECT json, day FROM results WHERE key = ?');
  const insert = database.prepare('INSERT OR REPLACE INTO results VALUES (?, ?, ?)');
  const digestOf = (key: readonly unknown[]) =>
    createHash('sha256').update(JSON.stringify(key)).digest();
  const pending: [Buffer, string][] = [];
  let lastFlush = Date.now();
  let hasWritten = false;
  let isCorrupt = false;

  function attempt<T>(work: () => T): T | undefined {
    try {
      return database.isOpen ? work() : undefined;
    } catch (error) {
      isCorrupt ||= resultCodeOf(error) === SQLITE_CORRUPT;
      // A full disk or a long lock would cost as much again each time.
      database.close();
      return undefined;
    }
  }

  function flush() {
    const rows = pending.splice(0);
    lastFlush = Date.now();
    if (rows.length === 0) return;
    hasWritten = true;
    attempt(() => {
      database.exec('BEGIN IMMEDIATE');
      for (const [key, json] of rows) insert.run(key, json, today);
      database.exec('COMMIT');
    });
  }

  return {
    get: (key) =>
      attempt(() => {
        const digest = digestOf(key);
        const row = select.get(digest) as { json: string; day: number } | undefined;
        if (row && row.day < today - RENEWED_DAYS) pending.push([digest, row.json]);
        return row && (JSON.parse(row.json) as unknown);
      }),
    put(key, value) {
      pending.push([digestOf(key), JSON.stringify(value)]);
      if (Date.now() - lastFlush > FLUSH_MILLISECONDS) flush();
    },
    close() {
      flush();
      if (hasWritten)
        attempt(() => database.exec(`DELETE FROM results WHERE day < ${today - KEPT_DAYS}`));
      attempt(() => database.close());
      if (isCorrupt) rmSync(file, { force: true });
    },
  };
}

export async function openCache(path: string): Promise<Cache> {
  const file = resolve(path);
  let database: Database | undefined;
  try {
    // It quotes the words in which documents differ.
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    const { DatabaseSync } = await import('@photostructure/sqlite');
    database = new DatabaseSync(file);
    if (prepare(database)) return cacheOn(database, file);
  } catch {
    // The run goes on without.
  }
  if (database?.isOpen) database.close();
  return NO_CACHE;
}
