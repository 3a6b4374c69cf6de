/** The SQL. Callers see to transactions. */
import type { DatabaseSyncInstance as Database } from '@photostructure/sqlite';
import { BANDS, countOnes } from '../../match/hamming/bands.ts';
import type { KeyRange, Probe, Row, StoreAccess } from '../store-contract.ts';

type Tables = {
  [Name in Exclude<keyof StoreAccess, 'update'>]: (
    ...args: Parameters<StoreAccess[Name]>
  ) => Awaited<ReturnType<StoreAccess[Name]>>;
};

/** In SQLite, any blob sorts after all text. */
const boundsOf = ({ from, to }: KeyRange) => [from, to ?? Uint8Array.of(0)] as const;

const HEAD = 'item, (band0 << 16) | band1 AS first, (band2 << 16) | band3 AS second';
type HeadRow = Record<'item' | 'first' | 'second', number>;

export function prepareTables(database: Database): Tables {
  const sql = (text: string) => database.prepare(text);
  const putItem = sql(`INSERT INTO items (path, edition, json) VALUES (?, ?, ?)
    ON CONFLICT DO UPDATE SET json = excluded.json RETURNING id`);
  const putHead = sql('INSERT INTO heads VALUES (?, ?, ?, ?, ?, ?)');
  const deleteHeads = sql('DELETE FROM heads WHERE item = ?');
  const deleteItems =
    sql(`DELETE FROM items WHERE path >= ? AND path < ? AND edition = coalesce(?, edition)
    RETURNING id, path, edition`);
  const page =
    sql(`SELECT path, edition, json FROM items WHERE (path, edition) > (?, ?) AND path < ?
    ORDER BY path, edition LIMIT ?`);
  const item = sql('SELECT path, edition, json FROM items WHERE id = ?');
  const scan = sql(`SELECT ${HEAD} FROM heads WHERE kind = ?`);
  const lookUps = BANDS.map((band) =>
    sql(
      `SELECT ${HEAD} FROM heads WHERE kind = ? AND band${band} IN (SELECT value FROM json_each(?))`,
    ),
  );

  function* candidates({ kind, values }: Probe) {
    if (!values) yield* scan.iterate(kind) as Iterable<HeadRow>;
    for (const [band, some] of values?.entries() ?? []) {
      yield* lookUps[band]!.all(kind, JSON.stringify(some)) as HeadRow[];
    }
  }

  return {
    write(rows) {
      for (const { path, edition, json, heads } of rows) {
        const { id } = putItem.get(path, edition, json) as { id: number };
        deleteHeads.run(id);
        for (const { kind, bands } of heads) putHead.run(id, kind, ...bands);
      }
    },
    read(range, limit, after) {
      const [from, to] = boundsOf(range);
      return page.all(after?.path ?? from, after?.edition ?? '', to, limit) as Row[];
    },
    delete(range, edition) {
      const removed = deleteItems.all(...boundsOf(range), edition ?? null) as (Row & {
        id: number;
      })[];
      for (const { id } of removed) deleteHeads.run(id);
      return removed;
    },
    find(probes) {
      const ids = new Set<number>();
      for (const probe of probes) {
        const [a, b, c, d] = probe.bands;
        for (const { item: id, first, second } of candidates(probe)) {
          if (
            countOnes(first ^ ((a << 16) | b)) + countOnes(second ^ ((c << 16) | d)) <=
            probe.radius
          )
            ids.add(id);
        }
      }
      return Array.from(ids, (id) => item.get(id) as Row);
    },
  };
}
