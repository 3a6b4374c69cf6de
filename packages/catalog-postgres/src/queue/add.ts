import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { checkArray, checkObject, checkOneOf, invalidArgument } from '@iscc-kit/codec/check';
import type { Database, Sql } from '../connection.ts';
import { USE_INDEXES } from '../tables.ts';
import type { Job } from './contract.ts';
import { ADD } from './graphile.ts';
import { inPlaceOf } from './plugins.ts';

/**
 * The library's own keys would make a second job for a file that is being read. This gives the new jobs,
 * and locks the others though the condition is false. Enqueuers that lock in one order can't deadlock.
 */
const PUT_NEW = `INSERT INTO iscc.jobs (key, json)
  SELECT decode(key, 'hex'), json FROM unnest($1::text[], $2::text[]) AS given (key, json) ORDER BY 1
  ON CONFLICT (key) DO UPDATE SET json = '' WHERE false
  RETURNING id, encode(key, 'hex') AS key`;

const READ = `SELECT id, encode(key, 'hex') AS key, json FROM iscc.jobs
  WHERE key = ANY (ARRAY(SELECT decode(unnest($1::text[]), 'hex')))`;

/** The second condition keeps the planner from reading all jobs for the join. */
const REPLACE = `UPDATE iscc.jobs SET json = given.json
  FROM unnest($1::bigint[], $2::text[]) AS given (id, json) WHERE jobs.id = given.id AND jobs.id = ANY ($1)`;

function byKey(jobs: readonly Job[]): Map<string, Job> {
  checkArray('jobs', jobs);
  const found = new Map<string, Job>();
  for (const job of jobs) {
    checkObject('a job', job);
    const { path, edition, request = {} } = job;
    if (typeof path !== 'string' || path === '') throw invalidArgument('path', 'a name', path);
    checkOneOf('edition', edition, ['iso', 'v1']);
    checkObject('request', request);
    const key = createHash('sha256')
      .update(JSON.stringify([edition, path]))
      .digest('hex');
    const [earlier, next] = [found.get(key), { path, edition, request }];
    found.set(key, earlier ? inPlaceOf(earlier, next) : next);
  }
  return found;
}

type Stored = Record<'id' | 'key' | 'json', string>;

/** A job that asks for the same stays as it is, so that it doesn't start again. */
async function replace(sql: Sql, jobs: ReadonlyMap<string, Job>): Promise<void> {
  await sql(USE_INDEXES);
  const changed = (await sql<Stored>(READ, [[...jobs.keys()]])).flatMap(({ id, key, json }) => {
    const earlier = JSON.parse(json) as Job;
    const next = JSON.stringify(inPlaceOf(earlier, jobs.get(key)!));
    return isDeepStrictEqual(JSON.parse(next), earlier) ? [] : [{ id, next }];
  });
  if (changed.length > 0)
    await sql(REPLACE, [changed.map(({ id }) => id), changed.map(({ next }) => next)]);
}

export async function add(database: Database, jobs: readonly Job[]): Promise<void> {
  const given = byKey(jobs);
  const columns = [[...given.keys()], Array.from(given.values(), (job) => JSON.stringify(job))];
  await database.transaction(async (sql) => {
    const added = await sql<Omit<Stored, 'json'>>(PUT_NEW, columns);
    if (added.length > 0) await sql(ADD, [added.map(({ id }) => id)]);
    for (const { key } of added) given.delete(key);
    if (given.size > 0) await replace(sql, given);
  });
}
