import { createHash } from 'node:crypto';
import { checkArray, checkObject, checkOneOf, invalidArgument } from '@iscc-kit/codec/check';
import type { Database } from '../connection.ts';
import type { Job } from './contract.ts';
import { ADD } from './graphile.ts';

/**
 * The library's own keys would make a second job for a file that is being read. `xmax` is 0 in a row
 * that is new. Enqueuers that lock their rows in one order can't deadlock.
 */
const PUT = `INSERT INTO iscc.jobs AS jobs (key, json)
  SELECT decode(key, 'hex'), json FROM unnest($1::text[], $2::text[]) AS given (key, json) ORDER BY 1
  ON CONFLICT (key) DO UPDATE SET json = excluded.json WHERE jobs.json <> excluded.json
  RETURNING id, xmax = 0 AS "isNew"`;

function rowOf(job: Job): [key: string, json: string] {
  checkObject('a job', job);
  const { path, edition, request = {} } = job;
  if (typeof path !== 'string' || path === '') throw invalidArgument('path', 'a name', path);
  checkOneOf('edition', edition, ['iso', 'v1']);
  checkObject('request', request);
  const key = createHash('sha256').update(JSON.stringify([edition, path]));
  return [key.digest('hex'), JSON.stringify({ path, edition, request })];
}

export async function add(database: Database, jobs: readonly Job[]): Promise<void> {
  checkArray('jobs', jobs);
  const rows = new Map(jobs.map(rowOf));
  await database.transaction(async (sql) => {
    const put = await sql<{ id: string; isNew: boolean }>(PUT, [
      [...rows.keys()],
      [...rows.values()],
    ]);
    const ids = put.filter(({ isNew }) => isNew).map(({ id }) => id);
    if (ids.length > 0) await sql(ADD, [ids]);
  });
}
