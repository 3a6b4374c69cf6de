/** The SQL. Callers see to transactions. */
import type { DatabaseSyncInstance as Database } from '@photostructure/sqlite';
import type { KeyRange, Row, StoreAccess } from '../store-contract.ts';
import { prepareFind } from './find.ts';

type Tables = {
  [Name in Exclude<keyof StoreAccess, 'update'>]: (
    ...args: Parameters<StoreAccess[Name]>
  ) => Awaited<ReturnType<StoreAccess[Name]>>;
};

/** In SQLite, any blob sorts after all text. */
const boundsOf = ({ from, to }: KeyRange) => [from, to ?? Uint8Array.of(0)] as const;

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

  return {
    write(rows) {
      for (const row of rows) {
        const { id } = putItem.get(row.path, row.edition, row.json) as { id: number };
        if (row.hasSameHeads) continue;
        deleteHeads.run(id);
        for (const { kind, bands } of row.heads) putHead.run(id, kind, ...bands);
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
    find: prepareFind(database),
    rowsOf: (ids) => ids.flatMap((id) => (item.get(id) as Row | undefined) ?? []),
  };
}
