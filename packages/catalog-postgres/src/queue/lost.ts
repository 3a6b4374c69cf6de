/** Jobs that no worker would ever be handed, as after restoring the schema `iscc` alone. */
import type { Database } from '../connection.ts';
import { ADD, HOLDERS, PENDING, UNLOCK } from './graphile.ts';

const LOCK = 'SELECT pg_try_advisory_xact_lock(1230193475, 2) AS "isFree"';

/** A job and the library's row are added together, and the job goes first, so one snapshot has no false finds. */
const WITHOUT_ROW = `SELECT id FROM iscc.jobs EXCEPT ${PENDING} ORDER BY id`;

/** A runner is announced before it takes a job. One that isn't known can't fall silent, and would keep its jobs. */
const UNKNOWN_HOLDERS = `${HOLDERS} EXCEPT SELECT id FROM iscc.workers`;

const BATCH_SIZE = 10_000;

/** Queues them again, and gives the number of those that had no row. It reads the whole queue. */
export function recoverLost(database: Database): Promise<number> {
  return database.transaction(async (sql) => {
    const idsOf = async (query: string) => (await sql<{ id: string }>(query)).map(({ id }) => id);
    if (!(await sql<{ isFree: boolean }>(LOCK))[0]!.isFree) return 0;
    const holders = await idsOf(UNKNOWN_HOLDERS);
    if (holders.length > 0) await sql(UNLOCK, [holders]);
    const ids = await idsOf(WITHOUT_ROW);
    for (let at = 0; at < ids.length; at += BATCH_SIZE)
      await sql(ADD, [ids.slice(at, at + BATCH_SIZE)]);
    return ids.length;
  });
}
