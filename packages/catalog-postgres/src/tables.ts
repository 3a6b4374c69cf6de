/** The SQL for items. Callers see to transactions and the lock. */
import type { KeyRange, Row, StoreAccess } from '@iscc-kit/catalog/store';
import type { Sql } from './connection.ts';
import { bitsOf, find } from './find.ts';

type NewRow = Parameters<StoreAccess['write']>[0][number];

/**
 * The planner's statistics are absent or stale after a bulk import, and every statement here has an
 * index made for it. So the planner is left no other choice.
 */
export const USE_INDEXES = `SET LOCAL enable_seqscan = off; SET LOCAL enable_bitmapscan = off;
  SET LOCAL enable_sort = off; SET LOCAL max_parallel_workers_per_gather = 0`;

const BATCH = { rows: 1000, characters: 8_000_000 };

const PUT_ITEMS = `INSERT INTO iscc.items (path, digest, edition, json)
  SELECT path, CASE WHEN length(path) > 500 THEN sha256(convert_to(path, 'UTF8')) ELSE '' END, edition, json
  FROM unnest(string_to_array($1, chr(10)), $2::text[], string_to_array($3, chr(10))) AS given (path, edition, json)
  ON CONFLICT (left(path, 500), digest, edition) DO UPDATE SET json = excluded.json
  RETURNING id, path, edition`;

const DELETE_HEADS = 'DELETE FROM iscc.heads WHERE item = ANY ($1::bigint[])';

/** A queue's failure that was noted beside a good entry is over once the file has been read again. */
const FORGET_FAILURES = 'DELETE FROM iscc.failed_jobs WHERE item = ANY ($1::bigint[])';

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
  // Neither has a control character, and lines need no escaping, unlike an array.
  const lines = (column: 'path' | 'json') => rows.map((row) => row[column]).join('\n');
  const editions = rows.map(({ edition }) => edition);
  const items = await sql<Key & { id: string }>(PUT_ITEMS, [
    lines('path'),
    editions,
    lines('json'),
  ]);
  const ids = new Map(items.map((item) => [keyOf(item), item.id]));

  // As a statement of its own, this sees the heads of a writer that the one above waited for.
  await sql(DELETE_HEADS, [[...ids.values()]]);
  await sql(FORGET_FAILURES, [[...ids.values()]]);
  const heads = rows.flatMap((row) => {
    const item = ids.get(keyOf(row));
    return row.heads.map((head) => ({ item, head }));
  });
  await sql(PUT_HEADS, [
    heads.map(({ item }) => item),
    heads.map(({ head }) => bitsOf(head)),
    heads.map(({ head }) => head.kind),
  ]);
}

export function tablesOn(sql: Sql): StoreAccess {
  return {
    async write(rows) {
      // Writers that lock their rows in one order can't deadlock.
      const sorted = rows.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
      for (const batch of batchesOf(sorted)) await writeBatch(sql, batch);
    },
    read: ({ from, to }: KeyRange, limit, after) =>
      sql<Row>(PAGE, [after?.path ?? from, to, after?.edition ?? '', limit]),
    async delete({ from, to }, edition) {
      const removed = await sql<Key & { id: string }>(DELETE_ITEMS, [from, to, edition]);
      await sql(DELETE_HEADS, [removed.map(({ id }) => id)]);
      return removed;
    },
    find: (probes) => find(sql, probes),
  };
}
