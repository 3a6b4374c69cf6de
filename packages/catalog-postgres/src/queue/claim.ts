/** A job's two transactions. The second holds only if nothing has moved since the first. */
import { randomUUID } from 'node:crypto';
import type { Catalog, Item } from '@iscc-kit/catalog';
import {
  createCatalog,
  fromRow,
  mayReplace,
  putReading,
  type StoreAccess,
} from '@iscc-kit/catalog/store';
import { IsccError } from '@iscc-kit/codec';
import type { Database } from '../connection.ts';
import { lockTables } from '../store.ts';
import { forgetFailure, noteFailure, tablesOn, USE_INDEXES, type Tables } from '../tables.ts';
import type { Job, JobResult } from './contract.ts';

export interface Claim {
  readonly id: string;
  readonly token: string;
  readonly job: Job;
  readonly earlier: Item | undefined;
  /** Both as they were stored, whatever a reader does with the objects. */
  readonly asClaimed: { readonly job: string; readonly earlier: string | undefined };
}

/** A claim that is lost in a crash only makes its job start again, so it needn't wait for the disk. */
const UNHURRIED = `${USE_INDEXES}; SET LOCAL synchronous_commit = off`;

const CLAIM = 'UPDATE iscc.jobs SET claim = $2, worker = $3 WHERE id = $1 RETURNING json';
const RELEASE = 'UPDATE iscc.jobs SET claim = NULL, worker = NULL WHERE id = $1 AND claim = $2';
const TAKE_OUT = 'DELETE FROM iscc.jobs WHERE id = $1 RETURNING claim, json';

const catalogOn = (tables: StoreAccess): Catalog =>
  createCatalog({ ...tables, transaction: (work) => work(tables), close: async () => {} });

/** Undefined if the job is done already. A later claim makes this one void. */
export function claim(database: Database, id: string, worker: string): Promise<Claim | undefined> {
  const token = randomUUID();
  return database.transaction(async (sql) => {
    await sql(UNHURRIED);
    const [row] = await sql<{ json: string }>(CLAIM, [id, token, worker]);
    if (!row) return undefined;
    const job = JSON.parse(row.json) as Job;
    const earlier = await catalogOn(tablesOn(sql)).get(job.path, job.edition);
    const asClaimed = { job: row.json, earlier: JSON.stringify(earlier) };
    return { id, token, job, earlier, asClaimed };
  });
}

export const release = (database: Database, { id, token }: Claim) =>
  database.sql(RELEASE, [id, token]);

/**
 * - `done`: the outcome is stored and the job is gone.
 * - `gone`: the job was finished before.
 * - `taken`: another worker has it.
 * - `outdated`: the request or the catalog's item has changed, so the reading may be the older one.
 */
export type Ending = 'done' | 'gone' | 'taken' | 'outdated';

class Undone extends Error {
  readonly ending: Ending;

  constructor(ending: Ending) {
    super(ending);
    this.ending = ending;
  }
}

/** `onStored` gets the item with what a user gave its path, before the commit. */
export async function finish(
  database: Database,
  { id, token, job, earlier, asClaimed }: Claim,
  { item, hash, fileChanged }: JobResult,
  onStored: (stored: Item) => void,
): Promise<Ending> {
  const { path, edition } = job;
  if (item && (item.path !== path || item.edition !== edition))
    throw new IsccError('INVALID_ARGUMENT', "item must have the job's path and edition.");

  const ending = database.transaction(async (sql): Promise<Ending> => {
    const tables = await lockTables(sql, 'shared');
    const [row] = await sql<{ claim: string | null; json: string }>(TAKE_OUT, [id]);
    if (!row) return 'gone';
    if (row.claim !== token) throw new Undone('taken');
    if (row.json !== asClaimed.job) throw new Undone('outdated');
    if (!item && !earlier) return 'done';

    const update: Tables['update'] = (keys, change) =>
      tables.update(keys, (rows) => {
        const current = rows[0] && fromRow(rows[0]).current;
        if (JSON.stringify(current) !== asClaimed.earlier) throw new Undone('outdated');
        return change(rows);
      });

    if (item && (!item.error || mayReplace(earlier, item, Boolean(fileChanged)))) {
      onStored(await putReading({ ...tables, update }, item, hash));
    } else {
      const key = { path: JSON.stringify(path).slice(1, -1), edition };
      await update([key], () => []);
      await (item ? noteFailure(sql, key, JSON.stringify(item)) : forgetFailure(sql, key));
    }
    return 'done';
  });
  return ending.catch((error: unknown) => {
    if (error instanceof Undone) return error.ending;
    throw error;
  });
}
