import { openPostgresCatalog } from '@iscc-kit/catalog-postgres';
import { openQueue } from '@iscc-kit/catalog-postgres/queue';
import { describeWith } from '@iscc-kit/testing';
import { bodyOf, entryOf, range } from '@iscc-kit/testing/catalog-entries';
import { openDatabase } from '../dist/open.js';
import { createPostgresStore } from '../dist/store.js';
import { useClosing, useServer } from './server.js';

const JOB = { path: '/a', edition: 'iso' };
const DRAIN = { untilEmpty: true, takeoverSeconds: 1 };
const CORRUPT = { ...JOB, error: { code: 'FILE_CORRUPT', message: 'Its bytes have changed.' } };

const versionOf = (path, name) => ({ ...entryOf(path, { instance: bodyOf(name) }), name });

/** For each path, the names of all its entries, the oldest first. */
async function namesIn(catalog) {
  const names = {};
  for await (const { path, current, history } of catalog.history())
    names[path] = [...history.map(({ entry }) => entry.name), current?.name];
  return names;
}

describeWith('postgres', 'history', () => {
  const server = useServer({ default_transaction_isolation: 'serializable' });
  const closing = useClosing();
  let url, catalog, queue;
  beforeEach(async () => {
    url = server.newDatabase();
    catalog = await closing(openPostgresCatalog(url));
    queue = await closing(openQueue(url));
  });
  async function runJob(result) {
    await queue.add([JOB]);
    await queue.work(async () => result, DRAIN);
  }

  test('writers of the same new paths lose nothing, in any order and beside transactions', async () => {
    const paths = [...range(0, 20).map((at) => `/d/${at}`), `/d/${'é'.repeat(600)}`];
    const writers = range(0, 9).map((at) => `writer ${at}`);
    const write = (name, at) => {
      const own = at % 2 ? paths : paths.toReversed();
      // More than a page makes it a transaction.
      const filling = range(0, at % 4 ? 0 : 500).map((one) => entryOf(`/filling/${one}`));
      return catalog.put([...own.map((path) => versionOf(path, name)), ...filling]);
    };
    await Promise.all(writers.map(write));
    const names = await namesIn(catalog);
    for (const path of paths) expect(names[path].toSorted()).toEqual(writers);
  });

  test('an update holds up only the writers of its own keys, and leaves no row unasked', async () => {
    const database = await closing(openDatabase(url));
    await catalog.put([versionOf('/a', 'first')]);
    const isLocked = (path) => {
      const write = `SET lock_timeout = 50; SELECT pg_advisory_xact_lock_shared(1230193475, 0);
        INSERT INTO iscc.items (path, digest, edition, json, is_dropped) VALUES ('${path}', '', 'iso', '', false)
        ON CONFLICT (left(path, 500), digest, edition) DO UPDATE SET json = ''`;
      try {
        server.psql(url, `BEGIN; ${write}; ROLLBACK`);
        return false;
      } catch (error) {
        return /lock timeout/.test(error.message);
      }
    };
    let seen;
    await createPostgresStore(database).update([JOB, { ...JOB, path: '/new' }], (rows) => {
      seen = [rows.map(({ path }) => path), ['/a', '/new', '/other'].map(isLocked)];
      return [];
    });
    expect(seen).toEqual([['/a'], [true, true, false]]);
    expect(server.psql(url, 'SELECT path FROM iscc.items')).toBe('/a');
  });

  test('what a worker replaces is kept, also where there is a history already', async () => {
    await catalog.put([versionOf('/a', 'first')]);
    await runJob({ item: versionOf('/a', 'second') });
    await runJob({
      item: { ...JOB, error: { code: 'FILE_DAMAGED', message: '' } },
      fileChanged: true,
    });
    expect(await queue.status()).toMatchObject({ done: 0, failed: 1 });
    await runJob({ item: versionOf('/a', 'third') });
    expect(await namesIn(catalog)).toEqual({ '/a': ['first', 'second', 'third'] });
  });

  test("a dropped entry isn't counted, and its history goes on when the file is back", async () => {
    const past = {
      time: '2026-01-01T00:00:00Z',
      reason: 'vanished',
      entry: versionOf('/a', 'old'),
    };
    await catalog.import([{ '@dropped': true, ...JOB, '@history': [past] }]);
    expect(await queue.status()).toMatchObject({ done: 0, failed: 0 });
    await runJob({ item: versionOf('/a', 'new') });
    expect(await queue.status()).toMatchObject({ done: 1, failed: 0 });
    expect(await namesIn(catalog)).toEqual({ '/a': ['old', 'new'] });
  });

  test('a corrupt file keeps its entry, and is a failure until it is found intact', async () => {
    const entry = versionOf('/a', 'good');
    const verify = (status) =>
      catalog.put([{ ...entry, verified: { time: '2026-01-01', status } }]);
    await catalog.put([entry]);
    await runJob({ item: CORRUPT });
    expect(await catalog.get('/a')).toEqual(entry);
    expect(await queue.status()).toMatchObject({ done: 0, failures: [CORRUPT] });
    await verify('corrupt');
    expect(await queue.status()).toMatchObject({ done: 0, failures: [CORRUPT] });
    await verify('ok');
    expect(await queue.status()).toMatchObject({ done: 1, failures: [] });
  });
});
