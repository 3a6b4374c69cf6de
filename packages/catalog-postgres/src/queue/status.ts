import type { Failure, Item } from '@iscc-kit/catalog';
import { invalidArgument } from '@iscc-kit/codec/check';
import type { Database, Sql } from '../connection.ts';
import { LIVE_WORKERS } from '../schema.ts';
import type { QueueStatus } from './contract.ts';

/** A silent worker's job counts as queued, also while there is no other worker to free it. */
const COUNTS = `SELECT count(*) AS jobs, (SELECT count(*) FROM iscc.items) AS items,
    count(*) FILTER (WHERE worker IN (${LIVE_WORKERS})) AS running,
    (SELECT version FROM iscc.format) AS version
  FROM iscc.jobs`;

const droppedIn = (version: number) =>
  `SELECT count(*) FROM iscc.items WHERE ${version === 2 ? 'dropped' : 'is_dropped'}`;

/** The JSON is parsed here, since the server refuses some of the escapes that a path can have. */
const DECLARE = `DECLARE failures CURSOR FOR SELECT json FROM (
    SELECT path, edition, json FROM iscc.items WHERE json LIKE '%"error":{%'
    UNION ALL
    SELECT path, edition, failed.json FROM iscc.failed_jobs AS failed JOIN iscc.items ON id = item
    WHERE entry = sha256(convert_to(items.json, 'UTF8'))
  ) AS found ORDER BY path, edition`;

async function* failuresIn(sql: Sql): AsyncGenerator<Failure> {
  await sql(DECLARE);
  for (;;) {
    const rows = await sql<{ json: string }>('FETCH 2000 FROM failures');
    if (rows.length === 0) return;
    for (const { json } of rows) {
      const { path, edition, error } = JSON.parse(json) as Item;
      if (error) yield { path, edition, error };
    }
  }
}

export function statusOf(database: Database, limit: number): Promise<QueueStatus> {
  if (typeof limit !== 'number' || !(limit >= 0))
    throw invalidArgument('limit', '0 or more', limit);
  return database.transaction(async (sql) => {
    type Counts = Record<'jobs' | 'items' | 'running', string> & { version: number };
    const counts = (await sql<Counts>(COUNTS))[0]!;
    await sql('SET LOCAL enable_seqscan = off');
    // Version 1 keeps nothing of a dropped entry.
    const [dropped] =
      counts.version > 1 ? await sql<{ count: string }>(droppedIn(counts.version)) : [];
    const reasons = new Map<string, number>();
    const failures: Failure[] = [];
    let failed = 0;
    for await (const failure of failuresIn(sql)) {
      const { code } = failure.error;
      reasons.set(code, (reasons.get(code) ?? 0) + 1);
      if (failed++ < limit) failures.push(failure);
    }
    const running = Number(counts.running);
    return {
      queued: Number(counts.jobs) - running,
      running,
      done: Number(counts.items) - Number(dropped?.count ?? 0) - failed,
      failed,
      reasons: Object.fromEntries(reasons),
      failures,
    };
  }, 'snapshot');
}
