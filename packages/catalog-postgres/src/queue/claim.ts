/** A job's two transactions. The second holds only if nothing has moved since the first. */
import { randomUUID } from 'node:crypto';
import type { Catalog, Item } from '@iscc-kit/catalog';
import { createCatalog, mayReplace, type StoreAccess } from '@iscc-kit/catalog/store';
import { IsccError } from '@iscc-kit/codec';
import type { Database } from '../connection.ts';
import { lockTables } from '../store.ts';
import { tablesOn, USE_INDEXES } from '../tables.ts';
import type { Job, JobResult } from './contract.ts';

export interface Claim {
  readonly id: string;
  readonly token: string;
  readonly job: Job;
  readonly earlier: Item | undefined;
}

/** A claim that is lost in a crash only makes its job start again, so it needn't wait for the disk. */
const UNHURRIED = `${USE_INDEXES}; SET LOCAL synchronous_commit = off`;

const CLAIM = 'UPDATE iscc.jobs SET claim = $2, worker = $3 WHERE id = $1 RETURNING json';
const RELEASE = 'UPDATE iscc.jobs SET claim = NULL, worker = NULL WHERE id = $1 AND claim = $2';
const TAKE_OUT = 'DELETE FROM iscc.jobs WHERE id = $1 RETURNING claim, json';

/** A row that isn't there can't be locked, so an empty one holds its place until it is written. */
const LOCK_ITEM = `INSERT INTO iscc.items AS items (path, digest, edition, json)
  VALUES ($1, CASE WHEN length($1) > 500 THEN sha256(convert_to($1, 'UTF8')) ELSE '' END, $2, '')
  ON CONFLICT (left(path, 500), digest, edition) DO UPDATE SET json = items.json
  RETURNING id, json`;

const FORGET_FAILURE = 'DELETE FROM iscc.failed_jobs WHERE item = $1';
const NOTE_FAILURE = `INSERT INTO iscc.failed_jobs
  SELECT id, sha256(convert_to(json, 'UTF8')), $2 FROM iscc.items WHERE id = $1`;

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
    return { id, token, job, earlier: await catalogOn(tablesOn(sql)).get(job.path, job.edition) };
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

export async function finish(
  database: Database,
  { id, token, job, earlier }: Claim,
  { item, fileChanged }: JobResult,
): Promise<Ending> {
  const { path, edition } = job;
  if (item && (item.path !== path || item.edition !== edition))
    throw new IsccError('INVALID_ARGUMENT', "item must have the job's path and edition.");

  const ending = database.transaction(async (sql): Promise<Ending> => {
    const catalog = catalogOn(await lockTables(sql, 'shared'));
    const [row] = await sql<{ claim: string | null; json: string }>(TAKE_OUT, [id]);
    if (!row) return 'gone';
    if (row.claim !== token) throw new Undone('taken');
    if (row.json !== JSON.stringify(job)) throw new Undone('outdated');
    if (!item && !earlier) return 'done';

    const key = JSON.stringify(path).slice(1, -1);
    const stored = (await sql<{ id: string; json: string }>(LOCK_ITEM, [key, edition]))[0]!;
    const current = stored.json && JSON.stringify(JSON.parse(stored.json));
    if (current !== (earlier ? JSON.stringify(earlier) : '')) throw new Undone('outdated');

    if (earlier) await sql(FORGET_FAILURE, [stored.id]);
    if (item?.error && !mayReplace(earlier, item, Boolean(fileChanged)))
      await sql(NOTE_FAILURE, [stored.id, JSON.stringify(item)]);
    else if (item) await catalog.put([item]);
    return 'done';
  });
  return ending.catch((error: unknown) => {
    if (error instanceof Undone) return error.ending;
    throw error;
  });
}
