/** The work queue, on a throwaway server with PostgreSQL's default settings on this machine. */
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { openQueue } from '@iscc-kit/catalog-postgres/queue';
import { startPostgres } from '../../testing/postgres.js';
import { prose, save } from '../inputs.js';
import { asFast, BIN, iscc, race, SelfTimed } from '../measure.js';

const TEXTS = 60;
const TEXT_BYTES = 10e6;
const JOBS = 5000;
const BACKLOG = 200_000;

const quietly = (...args) => promisify(execFile)(process.execPath, [BIN, ...args]);

async function secondsOf(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** From the workers' start to their exit. `v1` texts have no passages, so there is little to store. */
async function drain(server, folder, workers) {
  const catalog = ['--catalog', server.newDatabase()];
  await quietly('catalog', 'add', '--queue', '--edition', 'v1', folder, ...catalog);
  const args = ['worker', '--until-empty', '--jobs', '1', '--root', folder, ...catalog];
  const run = () => quietly(...args);
  const seconds = await secondsOf(() => Promise.all(Array.from({ length: workers }, run)));
  return new SelfTimed(iscc('catalog', 'list', ...catalog), seconds);
}

async function twoAgainstOne(server, folder) {
  mkdirSync(folder);
  const text = prose('English', TEXT_BYTES);
  for (let index = 0; index < TEXTS; index++)
    save(folder, `${index}.txt`, () => `${index} ${text}`);
  const { one, two } = await race(
    { one: () => drain(server, folder, 1), two: () => drain(server, folder, 2) },
    3,
  );
  assert.equal(two.result, one.result);
  assert.equal(one.result.split('\n').length, TEXTS);
  return [
    `Two workers, ${TEXTS} texts of ${TEXT_BYTES / 1e6} MB`,
    `${two.seconds.toFixed(1)} s`,
    `one worker: ${one.seconds.toFixed(1)} s`,
    asFast(two, one),
  ];
}

/** No file is read: each job stores the same record, behind which a long queue waits. */
async function* sustained(server, record) {
  const queue = await openQueue(server.newDatabase());
  const jobOf = (index) => ({ path: `/archive/${index}`, edition: 'iso' });
  const adding = await secondsOf(async () => {
    for (let at = 0; at < BACKLOG; at += 1000)
      await queue.add(Array.from({ length: 1000 }, (_, index) => jobOf(at + index)));
  });
  yield [`Enqueueing ${BACKLOG} jobs`, `${Math.round(BACKLOG / adding)} jobs/s`, '', ''];

  let total = 0;
  for (const concurrency of [1, 8]) {
    const stop = new AbortController();
    let done = 0;
    const onDone = () => {
      if (++done === JOBS) stop.abort();
    };
    const read = async ({ path }) => ({ item: { ...record, path } });
    const seconds = await secondsOf(() =>
      queue.work(read, { concurrency, onDone, signal: stop.signal }),
    );
    assert.equal((await queue.status()).done, (total += done));
    yield [
      `Jobs that only store an entry, ${concurrency} at once`,
      `${Math.round(done / seconds)} jobs/s`,
      '',
      '',
    ];
  }
  await queue.close();
}

export default async function* (scratch) {
  const server = await startPostgres({});
  try {
    yield await twoAgainstOne(server, join(scratch, 'queue'));
    const small = save(scratch, 'small.txt', () => prose('English', 2000));
    yield* sustained(server, JSON.parse(iscc('--json', '--bits', '256', small)));
  } finally {
    await server.stop();
  }
}
