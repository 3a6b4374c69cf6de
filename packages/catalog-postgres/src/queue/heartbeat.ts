/** Which runners are alive. All times are the server's, so the machines' clocks needn't agree. */
import type { Database } from '../connection.ts';
import { UNLOCK } from './graphile.ts';

const BEAT = `INSERT INTO iscc.workers SELECT id, now(), make_interval(secs => $2) FROM unnest($1::text[]) AS id
  ON CONFLICT (id) DO UPDATE SET seen = excluded.seen`;

/** Nobody can beat while the server is away, so a silence counts from its start, or from our own last failure. */
const REMOVE_SILENT = `DELETE FROM iscc.workers WHERE id IN (
  SELECT id FROM iscc.workers
  WHERE greatest(seen, pg_postmaster_start_time(), now() - make_interval(secs => $1)) + takeover < now()
  FOR UPDATE SKIP LOCKED) RETURNING id`;

const REMOVE = 'DELETE FROM iscc.workers WHERE id = $1';

const A_YEAR = 365 * 86_400;

export const beat = (database: Database, runners: readonly string[], takeoverSeconds: number) =>
  database.sql(BEAT, [runners, takeoverSeconds]);

/** Frees the jobs of the runners that have fallen silent, and gives the number of those runners. */
export function freeSilent(database: Database, secondsInContact: number): Promise<number> {
  return database.transaction(async (sql) => {
    const silent = await sql<{ id: string }>(REMOVE_SILENT, [Math.min(secondsInContact, A_YEAR)]);
    const runners = silent.map(({ id }) => id);
    if (runners.length > 0) await sql(UNLOCK, [runners]);
    return runners.length;
  });
}

/** For a runner that has stopped. */
export function signOff(database: Database, runner: string): Promise<void> {
  return database.transaction(async (sql) => {
    await sql(REMOVE, [runner]);
    await sql(UNLOCK, [[runner]]);
  });
}
