import { IsccError } from '@iscc-kit/codec';
import type { DatabaseSyncInstance as Database } from '@photostructure/sqlite';
import { resultCodeOf } from '../../common/sqlite-codes.ts';

const SQLITE_READONLY = 8;

/** "ISCC" in ASCII, in the file's header. */
export const APPLICATION_ID = 0x49534343;

/** Step n takes format version n to n + 1. A released step never changes: add another. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE items (
     id INTEGER PRIMARY KEY,
     path TEXT NOT NULL,
     edition TEXT NOT NULL,
     json TEXT NOT NULL,
     UNIQUE (path, edition)
   ) STRICT;
   CREATE TABLE heads (
     item INTEGER NOT NULL,
     kind INTEGER NOT NULL,
     band0 INTEGER NOT NULL,
     band1 INTEGER NOT NULL,
     band2 INTEGER NOT NULL,
     band3 INTEGER NOT NULL,
     PRIMARY KEY (item, kind, band0, band1, band2, band3)
   ) STRICT, WITHOUT ROWID;
   CREATE INDEX heads_band0 ON heads (kind, band0);
   CREATE INDEX heads_band1 ON heads (kind, band1);
   CREATE INDEX heads_band2 ON heads (kind, band2);
   CREATE INDEX heads_band3 ON heads (kind, band3);`,
  // An item's JSON may now hold its history, which a reader of format 1 would overwrite. The tables are as before.
  'SELECT 1',
  // An entry may now have prints of a picture or of sound, which a writer of format 2 would drop from the heads.
  'SELECT 1',
];

export function checkFormat(applicationId: number, version: number, newest: number): void {
  if (applicationId !== APPLICATION_ID) {
    throw new IsccError('UNSUPPORTED', 'It is not an ISCC catalog, and was left as it is.');
  }
  if (version > newest) {
    const message = `It has format version ${version}, and this iscc-kit knows up to ${newest}. Upgrade iscc-kit to open it.`;
    throw new IsccError('UNSUPPORTED', message);
  }
}

/** 0 for a database with nothing in it. */
function versionOf(database: Database, newest: number): number {
  const [id, version, tables] = Object.values(
    database
      .prepare(
        'SELECT *, (SELECT count(*) FROM sqlite_schema) FROM pragma_application_id, pragma_user_version',
      )
      .get() as Record<string, number>,
  );
  if (id !== 0 || version !== 0 || tables !== 0) checkFormat(id!, version!, newest);
  return version!;
}

/** All steps are one transaction, and the version is read again in it: another process may be at it too. */
export function migrate(database: Database, steps = MIGRATIONS): void {
  const found = versionOf(database, steps.length);
  if (found === steps.length) return;
  try {
    database.exec('BEGIN IMMEDIATE');
    for (const step of steps.slice(versionOf(database, steps.length))) database.exec(step);
    database.exec(
      `PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${steps.length}; COMMIT`,
    );
  } catch (error) {
    // Each format reads as the newest does, so a catalog that can't be written to stays as it is.
    if (found === 0 || resultCodeOf(error) !== SQLITE_READONLY) throw error;
  } finally {
    if (database.isTransaction) database.exec('ROLLBACK');
  }
}
