import { setTimeout } from 'node:timers/promises';
import { openPostgresCatalog } from '@iscc-kit/catalog-postgres';
import { openQueue } from '@iscc-kit/catalog-postgres/queue';
import { describeWith } from '@iscc-kit/testing';
import { startPostgres } from '@iscc-kit/testing/postgres';

const JOB = { path: '/a', edition: 'iso' };
const DRAIN = { untilEmpty: true, takeoverSeconds: 1 };

const entryOf = ({ path, edition }, name) => ({
  path,
  edition,
  name,
  units: ['ISCC:EAASKDNZNYGUUF5A'],
});

describeWith('postgres', 'the queue', () => {
  let server, url, queue, catalog;
  beforeAll(async () => (server = await startPostgres()));
  beforeEach(async () => {
    url = server.newDatabase();
    [queue, catalog] = await Promise.all([openQueue(url), openPostgresCatalog(url)]);
  });
  afterEach(() => Promise.all([queue.close(), catalog.close()]));
  afterAll(() => server.stop());

  test('a running job absorbs the same request, and starts again for another', async () => {
    const seen = [];
    await queue.add([{ ...JOB, request: { name: 'old' } }]);
    await queue.work(async (job) => {
      seen.push(job.request.name);
      await queue.add([{ ...JOB, request: { name: 'new' } }]);
      return { item: entryOf(job, job.request.name) };
    }, DRAIN);
    expect(seen).toEqual(['old', 'new']);
    expect((await catalog.get('/a')).name).toBe('new');
  });

  test("a job's profile holds until a request names another", async () => {
    const jobOf = (path, profile) => ({ ...JOB, path, request: { profile } });
    await queue.add([jobOf('/a', 'sdk'), jobOf('/b', 'sdk')]);
    await queue.add([jobOf('/a'), jobOf('/b', 'default')]);
    const seen = {};
    await queue.work(async (job) => {
      seen[job.path] = job.request.profile;
      return { item: entryOf(job) };
    }, DRAIN);
    expect(seen).toEqual({ '/a': 'sdk', '/b': 'default' });
  });

  test("a reading doesn't replace what was written meanwhile", async () => {
    await queue.add([JOB]);
    await queue.work(async (job, earlier) => {
      if (earlier) return {};
      await catalog.put([entryOf(job, 'newer')]);
      return { item: entryOf(job, 'older') };
    }, DRAIN);
    expect((await catalog.get('/a')).name).toBe('newer');
  });

  test('a database error is retried', async () => {
    await queue.add([JOB]);
    server.psql(url, 'ALTER TABLE iscc.heads ADD CONSTRAINT refuse CHECK (false)');
    const notices = [];
    function onNotice(message) {
      notices.push(message);
      server.psql(url, 'ALTER TABLE iscc.heads DROP CONSTRAINT refuse');
    }
    await queue.work(async (job) => ({ item: entryOf(job) }), { ...DRAIN, onNotice });
    expect(notices).toEqual([expect.stringMatching(/tried again.*refuse/)]);
    expect(await queue.status()).toMatchObject({ queued: 0, done: 1, failed: 0 });
  });

  test('a job that was locked for a live worker as the server went down is freed', async () => {
    const done = [];
    await queue.add([JOB]);
    server.psql(url, "SELECT iscc_queue.reschedule_jobs('{1}', now() + interval '1 hour')");
    const working = queue.work(async (job) => ({ item: entryOf(job) }), {
      ...DRAIN,
      onDone: ({ path }) => void done.push(path),
    });
    while (server.psql(url, 'SELECT id FROM iscc.workers') === '') await setTimeout(20);
    server.psql(
      url,
      'UPDATE iscc_queue._private_jobs SET run_at = now(), locked_at = now(), locked_by = (SELECT id FROM iscc.workers)',
    );
    await server.restart({ whileDown: () => setTimeout(500) });
    await working;
    expect(done).toEqual(['/a']);
  });

  test("a worker that is stopped while the server is away doesn't wait for ever", async () => {
    const stop = new AbortController();
    await queue.add([JOB]);
    const working = queue.work(async () => ({}), { takeoverSeconds: 0.5, signal: stop.signal });
    while ((await queue.status()).queued > 0) await setTimeout(20);
    await server.restart({
      async whileDown() {
        stop.abort();
        await working.catch(() => {});
      },
    });
    await expect(working).rejects.toMatchObject({ code: 'DATABASE_UNAVAILABLE' });
  });

  test('any path can be queued and fail, and status counts only real failures', async () => {
    const paths = ['/"error":{', '/\u0000\udcff\n\\', `/${'é'.repeat(3000)}`];
    const error = { code: 'FILE_DAMAGED', message: paths[1] };
    await catalog.put([{ ...entryOf(JOB), nested: { error } }]);
    await queue.add([...paths, ...paths].map((path) => ({ ...JOB, path })));
    await queue.work(async ({ path, edition }) => ({ item: { path, edition, error } }), DRAIN);
    expect(await queue.status({ limit: 2 })).toEqual({
      queued: 0,
      running: 0,
      done: 1,
      failed: 3,
      reasons: { FILE_DAMAGED: 3 },
      failures: paths.slice(0, 2).map((path) => ({ path, edition: 'iso', error })),
    });
  });

  test('bad arguments are refused', async () => {
    const read = async () => ({});
    for (const call of [
      () => queue.add([{ ...JOB, edition: 'draft' }]),
      () => queue.add([{ ...JOB, path: '' }]),
      () => queue.work(read, { concurrency: 0 }),
      () => queue.work(read, { takeoverSeconds: Number.NaN }),
      () => queue.status({ limit: -1 }),
    ])
      await expect(call()).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  });
});
