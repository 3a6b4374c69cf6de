/** Results of earlier runs, in a SQLite file. It only saves time, so no trouble with it is an error. */
import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { DatabaseSyncInstance as Database } from '@photostructure/sqlite';
import { resultCodeOf } from '../common/sqlite-codes.ts';
import { APPLICATION_ID, removeCorrupt } from './cache-file.ts';

export interface Cache {
  get(key: readonly unknown[]): unknown;
  put(key: readonly unknown[], value: unknown): void;
  close(): void;
}

export const NO_CACHE: Cache = { get() {}, put() {}, close() {} };

/** Rises when the table changes, or what is cached does for a reason that no key shows. Other versions are emptied. */
const VERSION = 3;
/** SQLite's codes for a malformed database, for no database, and for one that lacks a table or a column. */
const CORRUPT = [11, 26, 1];
const KEPT_DAYS = 90;
/** So that a run over unchanged files seldom writes. */
const RENEWED_DAYS = 7;
const FLUSH_MILLISECONDS = 1000;

/** Undefined for a file that holds something else, which is left as it is. */
function prepare(database: Database) {
  database.exec('PRAGMA busy_timeout = 2000; PRAGMA synchronous = NORMAL');
  const sql = `SELECT application_id AS id, user_version AS version, (SELECT count(*) FROM sqlite_schema) AS tables
    FROM pragma_application_id, pragma_user_version`;
  const { id, version, tables } = database.prepare(sql).get() as Record<string, number>;
  if (id !== APPLICATION_ID && (id !== 0 || tables !== 0)) return undefined;
  if (version !== VERSION) {
    database.exec(`BEGIN IMMEDIATE; PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${VERSION};
      DROP TABLE IF EXISTS results;
      CREATE TABLE results (key BLOB PRIMARY KEY, json TEXT NOT NULL, sum TEXT NOT NULL, day INTEGER NOT NULL) STRICT;
      COMMIT`);
  }
  return {
    database,
    select: database.prepare('SELECT json, sum, day FROM results WHERE key = ?'),
    insert: database.prepare('INSERT OR REPLACE INTO results VALUES (?, ?, ?, ?)'),
  };
}

interface Row {
  readonly json: unknown;
  readonly sum: string;
  readonly day: number;
}

type Table = NonNullable<ReturnType<typeof prepare>>;

/** Gives a function that works on the table. A corrupt file is made anew, once; any other failure ends its use. */
function tableAt(file: string, open: () => Database) {
  let database: Database | undefined;
  let table: Table | undefined;
  let triesLeft = 2;

  function close(): void {
    triesLeft = 0;
    table = undefined;
    if (database?.isOpen) database.close();
  }

  function attempt<T>(work: (table: Table) => T): T | undefined {
    if (triesLeft === 0) return undefined;
    try {
      table ??= prepare((database = open()));
      if (table) return work(table);
      close();
    } catch (error) {
      // A full disk or a long lock would cost as much again each time.
      const mayRebuild = triesLeft > 1 && CORRUPT.includes(resultCodeOf(error));
      close();
      if (mayRebuild && removeCorrupt(file)) triesLeft = 1;
    }
    return attempt(work);
  }
  return { attempt, close };
}

const digestOf = (key: readonly unknown[]) =>
  createHash('sha256').update(JSON.stringify(key)).digest();

/** SQLite doesn't notice a changed bit in a value, and here that could be one of a hash or a verdict. */
const sumOf = (key: Buffer, json: string) =>
  createHash('sha256').update(key).update(json).digest('base64').slice(0, 12);

export async function openCache(path: string): Promise<Cache> {
  const file = resolve(path);
  const sqlite = await import('@photostructure/sqlite').catch(() => undefined);
  if (!sqlite) return NO_CACHE;
  const { attempt, close } = tableAt(file, () => {
    // It quotes the words in which documents differ.
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    return new sqlite.DatabaseSync(file);
  });
  const today = Math.floor(Date.now() / 86_400_000);
  const pending: [Buffer, string][] = [];
  let lastFlush = Date.now();
  let hasWritten = false;

  function flush() {
    const rows = pending.splice(0);
    lastFlush = Date.now();
    if (rows.length === 0) return;
    hasWritten = true;
    attempt(({ database, insert }) => {
      database.exec('BEGIN IMMEDIATE');
      for (const [key, json] of rows) insert.run(key, json, sumOf(key, json), today);
      database.exec('COMMIT');
    });
  }

  // So that a cache is mended or emptied also by a run that needs nothing from it.
  attempt(() => {});
  return {
    get(key) {
      const digest = digestOf(key);
      const row = attempt(({ select }) => select.get(digest) as Row | undefined);
      if (typeof row?.json !== 'string' || row.sum !== sumOf(digest, row.json)) return undefined;
      if (row.day < today - RENEWED_DAYS) pending.push([digest, row.json]);
      return JSON.parse(row.json) as unknown;
    },
    put(key, value) {
      pending.push([digestOf(key), JSON.stringify(value)]);
      if (Date.now() - lastFlush > FLUSH_MILLISECONDS) flush();
    },
    close() {
      flush();
      const prune = `DELETE FROM results WHERE day < ${today - KEPT_DAYS}`;
      if (hasWritten) attempt(({ database }) => database.exec(prune));
      close();
    },
  };
}
