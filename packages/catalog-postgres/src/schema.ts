import { IsccError } from '@iscc-kit/codec';
import type { Database, Sql } from './connection.ts';

export interface CatalogDatabase extends Database {
  /** Whether the schema was left at an older version, which can only be read. */
  isOutdated(): boolean;
  /** Tries that again, and fails with the reason if it still can't be upgraded. */
  upgrade(): Promise<void>;
}

/** Step n takes schema version n to n + 1. A released step never changes: add another. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE iscc.format (application text NOT NULL, version integer NOT NULL);
   INSERT INTO iscc.format VALUES ('iscc-kit catalog', 0);

   -- An index entry holds 2704 bytes, so a long path is indexed by its start and its digest.
   -- The json is text, because jsonb would reorder it and refuse some escapes.
   CREATE TABLE iscc.items (
     id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
     path text COLLATE "C" NOT NULL,
     digest bytea NOT NULL,
     edition text COLLATE "C" NOT NULL,
     json text NOT NULL
   );
   CREATE UNIQUE INDEX items_key ON iscc.items (left(path, 500), digest, edition);

   -- Each band's index holds the whole head, so that distances are measured without the table.
   CREATE TABLE iscc.heads (item bigint NOT NULL, bits bigint NOT NULL, kind integer NOT NULL);
   CREATE INDEX heads_item ON iscc.heads (item);
   CREATE INDEX heads_band0 ON iscc.heads (((kind << 16) | ((bits >> 48) & 65535)::integer)) INCLUDE (kind, bits, item);
   CREATE INDEX heads_band1 ON iscc.heads (((kind << 16) | ((bits >> 32) & 65535)::integer)) INCLUDE (kind, bits, item);
   CREATE INDEX heads_band2 ON iscc.heads (((kind << 16) | ((bits >> 16) & 65535)::integer)) INCLUDE (kind, bits, item);
   CREATE INDEX heads_band3 ON iscc.heads (((kind << 16) | ((bits >> 0) & 65535)::integer)) INCLUDE (kind, bits, item);

   -- Finds the failures without reading every item. A nested "error" gets in too.
   CREATE INDEX items_failed ON iscc.items (id) WHERE json LIKE '%"error":{%';

   -- A file that is queued or being read. The key is a digest of its edition and path.
   CREATE TABLE iscc.jobs (
     id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
     key bytea NOT NULL UNIQUE,
     json text NOT NULL,
     claim uuid,
     worker text
   );
   CREATE TABLE iscc.workers (id text PRIMARY KEY, seen timestamptz NOT NULL, takeover interval NOT NULL);

   -- A job that failed and left a good entry in place. It holds while that entry has this digest.
   CREATE TABLE iscc.failed_jobs (
     item bigint PRIMARY KEY REFERENCES iscc.items ON DELETE CASCADE,
     entry bytea NOT NULL,
     json text NOT NULL
   );`,

  `-- Whether the row holds only a history. Without a default, it also fails the writes of an older
   -- release that is still running, which would overwrite histories.
   ALTER TABLE iscc.items ADD COLUMN dropped boolean NOT NULL DEFAULT false;
   ALTER TABLE iscc.items ALTER COLUMN dropped DROP DEFAULT;
   CREATE INDEX items_dropped ON iscc.items (id) WHERE dropped;`,

  `-- An entry may now have prints of a picture or of sound. An older release that is still running would
   -- drop them from the heads, and the new name fails its writes.
   ALTER TABLE iscc.items RENAME COLUMN dropped TO is_dropped;`,
];

/** The catalog's advisory lock: "ISCC" in ASCII, and 0. Writers share it; a transaction has it alone. */
export const LOCK = {
  shared: 'SELECT pg_advisory_xact_lock_shared(1230193475, 0)',
  alone: 'SELECT pg_advisory_xact_lock(1230193475, 0)',
};

const SURVEY = `SELECT current_setting('server_encoding') AS encoding,
    current_setting('server_version_num')::integer / 10000 AS release,
    space.oid IS NOT NULL AS "hasSchema",
    EXISTS (SELECT FROM pg_depend WHERE refclassid = 'pg_namespace'::regclass AND refobjid = space.oid
      AND deptype = 'n') AS "isUsed",
    EXISTS (SELECT FROM pg_class WHERE relnamespace = space.oid AND relname = 'format'
      AND relkind = 'r') AS "hasFormat",
    NOT current_setting('transaction_read_only')::boolean AND has_schema_privilege(space.oid, 'CREATE')
      AND NOT EXISTS (SELECT FROM pg_class WHERE relnamespace = space.oid AND relname = 'items'
        AND NOT pg_has_role(relowner, 'USAGE')) AS "mayAlter"
  FROM (SELECT) AS one LEFT JOIN pg_namespace AS space ON nspname = 'iscc'`;

export const LIVE_WORKERS = 'SELECT id FROM iscc.workers WHERE seen + takeover >= now()';

type Survey = { encoding: string; release: number } & Record<
  'hasSchema' | 'isUsed' | 'hasFormat' | 'mayAlter',
  boolean
>;

/** The version is 0 where the schema is absent or empty, as an administrator may have made it. */
async function inspect(name: string, sql: Sql, newest: number) {
  const refuse = (message: string) => new IsccError('UNSUPPORTED', `${message}`, { subject: name });
  const survey = (await sql<Survey>(SURVEY))[0]!;
  const { encoding, release, isUsed, hasFormat } = survey;
  if (release < 15) throw refuse(`It is PostgreSQL ${release}, and a catalog needs 15 or later.`);
  if (encoding !== 'UTF8') {
    throw refuse(
      `The database's encoding is ${encoding}, and a catalog needs UTF8. Make one with createdb --encoding UTF8 --template template0.`,
    );
  }
  if (!isUsed) return { ...survey, version: 0 };

  type Format = { format: { application?: unknown; version?: unknown } };
  const rows = hasFormat
    ? await sql<Format>('SELECT to_jsonb(one.*) AS format FROM iscc.format AS one LIMIT 1')
    : [];
  const { application, version } = rows[0]?.format ?? {};
  if (application !== 'iscc-kit catalog' || typeof version !== 'number')
    throw refuse('Its schema "iscc" is not an ISCC catalog, and was left as it is.');
  if (version > newest) {
    throw refuse(
      `It has schema version ${version}, and this iscc-kit knows up to ${newest}. Upgrade iscc-kit to open it.`,
    );
  }
  return { ...survey, version };
}

/** As `inspect`, with the reason why an older version can't be upgraded now, if there is one. */
async function assess(name: string, sql: Sql, newest: number) {
  const found = await inspect(name, sql, newest);
  const hindered = (remedy: string) => ({
    ...found,
    obstacle: new IsccError(
      'DATABASE_FAILED',
      `It has schema version ${found.version}, and can only be read until it is upgraded. ${remedy}`,
      { subject: name },
    ),
  });
  if (found.version > 0 && found.version < newest) {
    if (!found.mayAlter)
      return hindered('Open it once as the owner of its tables, on a server that can write.');
    if ((await sql(LIVE_WORKERS)).length > 0)
      return hindered('Workers of an older iscc-kit are running. Stop them first.');
  }
  return { ...found, obstacle: undefined };
}

/**
 * All steps are one transaction, and the version is read again in it: another process may be at it too.
 * An older version that has to stay as it is can still be read. For that, this gives the error for writes.
 */
export async function migrate(
  database: Database,
  { create = true, steps = MIGRATIONS } = {},
): Promise<IsccError | undefined> {
  const { name } = database;
  const found = await database.transaction((sql) => assess(name, sql, steps.length));
  if (found.version === steps.length || found.obstacle) return found.obstacle;
  if (found.version === 0 && !create)
    throw new IsccError('FILE_NOT_FOUND', 'There is no such catalog.', { subject: name });

  return database.transaction(async (sql) => {
    await sql(LOCK.alone);
    const { version, hasSchema, obstacle } = await assess(name, sql, steps.length);
    if (obstacle) return obstacle;
    if (!hasSchema) await sql('CREATE SCHEMA iscc');
    for (const step of steps.slice(version)) await sql(step);
    await sql('UPDATE iscc.format SET version = $1 WHERE version <> $1', [steps.length]);
    return undefined;
  });
}
