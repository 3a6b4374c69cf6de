/** The SQL for items. Callers see to transactions and the lock. */
import {
  fromRow,
  type KeyRange,
  type NewRow,
  type Row,
  type StoreAccess,
} from '@iscc-kit/catalog/store';
import type { Sql } from './connection.ts';
import { bitsOf, find, rowsOf } from './find.ts';

export type Tables = Required<StoreAccess>;

/**
 * The planner's statistics are absent or stale after a bulk import, and every statement here has an
 * index made for it. So the planner is left no other choice.
 */
export const USE_INDEXES = `SET LOCAL enable_seqscan = off; SET LOCAL enable_bitmapscan = off;
  SET LOCAL enable_sort = off; SET LOCAL max_parallel_workers_per_gather = 0`;

const BATCH = { rows: 1000, characters: 8_000_000 };

const DIGEST = `CASE WHEN length(given.path) > 500 THEN sha256(convert_to(given.path, 'UTF8')) ELSE '' END`;

const PUT_ITEMS = `INSERT INTO iscc.items (path, digest, edition, json, is_dropped)
  SELECT path, ${DIGEST}, edition, json, starts_with(json, '{"@dropped":true')
  FROM unnest(string_to_array($1, chr(10)), $2::text[], string_to_array($3, chr(10))) AS given (path, edition, json)
  ON CONFLICT (left(path, 500), digest, edition) DO UPDATE SET json = excluded.json, is_dropped = excluded.is_dropped
  RETURNING id, path, edition`;

const KEYS = 'unnest(string_to_array($1, chr(10)), $2::text[]) AS given (path, edition)';

/**
 * A row that isn't there can't be locked, so an empty one holds its place, and is returned. One that
 * is there is locked though the condition is false.
 */
const LOCK_ITEMS = `INSERT INTO iscc.items (path, digest, edition, json, is_dropped)
  SELECT path, ${DIGEST}, edition, '', false FROM ${KEYS}
  ON CONFLICT (left(path, 500), digest, edition) DO UPDATE SET json = '' WHERE false
  RETURNING id, path, edition`;

const DELETE_PLACEHOLDERS = 'DELETE FROM iscc.items WHERE id = ANY ($1::bigint[])';

/** `OFFSET 0` makes it a look-up for each key. */
const ITEMS_OF_KEYS = `${KEYS}, LATERAL (
  SELECT * FROM iscc.items
  WHERE left(path, 500) = left(given.path, 500) AND digest = ${DIGEST} AND edition = given.edition
  OFFSET 0) AS item`;

const READ_ITEMS = `SELECT item.path, item.edition, json FROM ${ITEMS_OF_KEYS} WHERE json <> ''`;

const DELETE_HEADS = 'DELETE FROM iscc.heads WHERE item = ANY ($1::bigint[])';

const NOTE_FAILURE = `INSERT INTO iscc.failed_jobs
  SELECT id, sha256(convert_to(json, 'UTF8')), $3 FROM ${ITEMS_OF_KEYS}
  ON CONFLICT (item) DO UPDATE SET entry = excluded.entry, json = excluded.json`;

const FORGET_FAILURE = `DELETE FROM iscc.failed_jobs WHERE item = (SELECT id FROM ${ITEMS_OF_KEYS})`;

const TAKE_FAILURES =
  'DELETE FROM iscc.failed_jobs WHERE item = ANY ($1::bigint[]) RETURNING item, json';

const PUT_HEADS = `INSERT INTO iscc.heads (item, bits, kind)
  SELECT * FROM unnest($1::bigint[], $2::bigint[], $3::integer[])`;

/** The start of a path is what the index has, and it sorts as the whole path does. */
const IN_RANGE = `left(path, 500) >= left($1, 500) AND path >= $1
  AND ($2::text IS NULL OR (left(path, 500) <= left($2, 500) AND path < $2))`;

const PAGE = `SELECT path, edition, json FROM iscc.items
  WHERE ${IN_RANGE} AND (path > $1 OR edition > $3)
  ORDER BY left(path, 500), path, edition LIMIT $4`;

const DELETE_ITEMS = `DELETE FROM iscc.items WHERE ${IN_RANGE} AND edition = coalesce($3, edition)
  RETURNING id, path, edition`;

type Key = Omit<Row, 'json'>;

const keyOf = ({ path, edition }: Key) => `${path}\n${edition}`;

/** Writers that lock their rows in one order can't deadlock. */
const inLockOrder = <T extends Key>(keys: readonly T[]) =>
  keys.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));

/** No path or JSON has a control character, and lines need no escaping, unlike an array. */
const columnsOf = (keys: readonly Key[]) => [
  keys.map(({ path }) => path).join('\n'),
  keys.map(({ edition }) => edition),
];

/** Notes a job's failure beside the good entry that it left in place. */
export const noteFailure = (sql: Sql, key: Key, json: string) =>
  sql(NOTE_FAILURE, [...columnsOf([key]), json]);

export const forgetFailure = (sql: Sql, key: Key) => sql(FORGET_FAILURE, columnsOf([key]));

/** A noted failure is over once its row is written, unless that is by a verification that found a fault too. */
async function settleFailures(sql: Sql, written: ReadonlyMap<string, Row>): Promise<void> {
  const failures = await sql<{ item: string; json: string }>(TAKE_FAILURES, [[...written.keys()]]);
  for (const { item, json } of failures) {
    const row = written.get(item)!;
    const { current } = fromRow(row);
    const verified = current?.error ? undefined : current?.verified;
    if (verified && verified.status !== 'ok') await noteFailure(sql, row, json);
  }
}

function* batchesOf(rows: readonly NewRow[]) {
  let batch: NewRow[] = [];
  let characters = 0;
  for (const row of rows) {
    batch.push(row);
    characters += row.json.length;
    if (batch.length < BATCH.rows && characters < BATCH.characters) continue;
    yield batch;
    batch = [];
    characters = 0;
  }
  if (batch.length > 0) yield batch;
}

async function writeBatch(sql: Sql, rows: readonly NewRow[]): Promise<void> {
  const lines = rows.map(({ json }) => json).join('\n');
  const items = await sql<Key & { id: string }>(PUT_ITEMS, [...columnsOf(rows), lines]);
  const ids = new Map(items.map((item) => [keyOf(item), item.id]));
  const written = new Map(rows.map((row) => [ids.get(keyOf(row))!, row]));
  const recoded = [...written].filter(([, row]) => !row.hasSameHeads);

  // As a statement of its own, this sees the heads of a writer that the one above waited for.
  await sql(DELETE_HEADS, [recoded.map(([item]) => item)]);
  await settleFailures(sql, written);
  const heads = recoded.flatMap(([item, row]) => row.heads.map((head) => ({ item, head })));
  await sql(PUT_HEADS, [
    heads.map(({ item }) => item),
    heads.map(({ head }) => bitsOf(head)),
    heads.map(({ head }) => head.kind),
  ]);
}

/** `isAlone` says that there is no other writer, so that no row needs a lock. */
export function tablesOn(sql: Sql, { isAlone = false } = {}): Tables {
  async function write(rows: readonly NewRow[]) {
    for (const batch of batchesOf(inLockOrder(rows))) await writeBatch(sql, batch);
  }

  return {
    write,
    async update(keys, change) {
      const columns = columnsOf(inLockOrder(keys));
      const placeholders = isAlone ? [] : await sql<Key & { id: string }>(LOCK_ITEMS, columns);
      // As a statement of its own, this sees the rows of the writers that the one above waited for.
      const rows = change(
        placeholders.length < keys.length ? await sql<Row>(READ_ITEMS, columns) : [],
      );
      await write(rows);
      const written = new Set(rows.map(keyOf));
      const unused = placeholders.filter((key) => !written.has(keyOf(key)));
      if (unused.length > 0) await sql(DELETE_PLACEHOLDERS, [unused.map(({ id }) => id)]);
    },
    read: ({ from, to }: KeyRange, limit, after) =>
      sql<Row>(PAGE, [after?.path ?? from, to, after?.edition ?? '', limit]),
    async delete({ from, to }, edition) {
      const removed = await sql<Key & { id: string }>(DELETE_ITEMS, [from, to, edition]);
      await sql(DELETE_HEADS, [removed.map(({ id }) => id)]);
      return removed;
    },
    find: (probes) => find(sql, probes),
    rowsOf: (ids) => rowsOf(sql, ids),
  };
}
