import { setTimeout } from 'node:timers/promises';
import { openPostgresCatalog } from '@iscc-kit/catalog-postgres';
import { openQueue } from '@iscc-kit/catalog-postgres/queue';
import { describeWith } from '@iscc-kit/testing';
import { entryOf, pathsIn } from '@iscc-kit/testing/catalog-entries';
import { Logger, run, runMigrations } from 'graphile-worker';
import { connect } from '../dist/connection.js';
import { useClosing, useServer } from './server.js';

const jobOf = (path, request) => ({ path, edition: 'iso', request });
const DRAIN = { untilEmpty: true, takeoverSeconds: 0.25 };
const read = async ({ path }) => ({ item: entryOf(path) });

async function until(condition) {
  while (!(await condition())) await setTimeout(20);
}

describeWith('postgres', 'the queue', () => {
  const server = useServer();
  const closing = useClosing();
  let url, queue, catalog, database;
  beforeEach(async () => {
    url = server.newDatabase();
    queue = await closing(openQueue(url));
    catalog = await closing(openPostgresCatalog(url));
    database = await closing(connect(url));
  });

  /** Drains the queue without the pauses between a job's attempts. */
  async function drain(reader, options) {
    let isOver = false;
    const working = queue.work(reader, { ...DRAIN, ...options }).finally(() => (isOver = true));
    working.catch(() => {});
    await until(async () => {
      await database.sql('UPDATE iscc_queue._private_jobs SET run_at = now() WHERE run_at > now()');
      return isOver;
    });
    return working;
  }

  describe("beside an application's own graphile worker", () => {
    const application = () => ({
      connectionString: url,
      logger: new Logger(() => () => {}),
      noHandleSignals: true,
    });
    const listening = () =>
      until(async () => {
        const query = `SELECT FROM pg_stat_activity
          WHERE datname = current_database() AND state = 'idle' AND query LIKE 'LISTEN%'`;
        return (await database.sql(query)).length > 0;
      });

    test('our first job leaves that one running', async () => {
      const taskList = { greet() {} };
      const runner = await run({ ...application(), taskList, parsedCronItems: [] });
      await listening();
      const notices = [];
      runner.events.on('pool:listen:notification', ({ message }) => notices.push(message));
      await queue.add([jobOf('/a')]);
      // Notices arrive in order, and that of the job is the last. A migration sends one without a count.
      await until(() => notices.some(({ payload }) => payload.includes('"count":1')));
      await runner.stop();
      expect(new Set(notices.map(({ channel }) => channel))).toEqual(new Set(['jobs:insert']));
    });

    test('its migration leaves ours working', async () => {
      const stop = new AbortController();
      const working = queue.work(read, { signal: stop.signal, onDone: () => stop.abort() });
      await listening();
      await runMigrations(application());
      await queue.add([jobOf('/a')]);
      await working;
      expect([await pathsIn(catalog), process.exitCode]).toEqual([['/a'], undefined]);
    });
  });

  describe('for a second role', () => {
    beforeAll(() => server.administer(`CREATE ROLE second LOGIN PASSWORD '${server.password}'`));
    const grant = (schemas) =>
      `GRANT USAGE ON SCHEMA ${schemas} TO second; GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA ${schemas} TO second;`;
    async function openAsSecond(schemas) {
      await queue.add([jobOf('/a')]);
      await database.sql(grant(schemas));
      return closing(openQueue(url.replace('//iscc:', '//second:')));
    }
    const secure = () =>
      database.sql('ALTER TABLE iscc_queue._private_jobs ENABLE ROW LEVEL SECURITY');

    test('fails at once with the grants that it needs, and works with them', async () => {
      const second = await openAsSecond('iscc');
      await expect(second.work(read, DRAIN)).rejects.toThrow(grant('iscc_queue'));
      await expect(second.add([jobOf('/b')])).rejects.toThrow(grant('iscc_queue'));
      await database.sql(grant('iscc_queue'));
      await second.add([jobOf('/b')]);
      await second.work(read, DRAIN);
      expect(await pathsIn(catalog)).toEqual(['/a', '/b']);
    });

    test('fails at once under row-level security, until the owner has used the queue', async () => {
      const second = await openAsSecond('iscc, iscc_queue');
      await secure();
      await expect(second.work(read, DRAIN)).rejects.toThrow(/Row-level security.*owner, iscc/);
      await (await closing(openQueue(url))).add([]);
      await second.work(read, DRAIN);
      expect(await pathsIn(catalog)).toEqual(['/a']);
    });

    test("works under an administrator's policy, which stays in force", async () => {
      const second = await openAsSecond('iscc, iscc_queue');
      await secure();
      await database.sql('CREATE POLICY own ON iscc_queue._private_jobs TO second USING (true)');
      await (await closing(openQueue(url))).add([]);
      await second.work(read, DRAIN);
      expect(await pathsIn(catalog)).toEqual(['/a']);
      expect(server.dump(url, '-s')).toMatch(/_private_jobs ENABLE ROW LEVEL/);
    });

    test('ends with the reason when a right is taken away', async () => {
      const second = await openAsSecond('iscc, iscc_queue');
      const onDone = () => database.sql('REVOKE UPDATE ON iscc_queue._private_jobs FROM second');
      await expect(second.work(read, { takeoverSeconds: 0.25, onDone })).rejects.toThrow(
        /permission denied/,
      );
    });
  });

  describe('runs a job that the library has lost', () => {
    test('after a restore of the schema iscc alone, once with two workers', async () => {
      await queue.add(['/a', '/b', '/c'].map((path) => jobOf(path)));
      const copy = server.newDatabase();
      server.psql(copy, server.dump(url, '-n', 'iscc'));
      const seen = [];
      const reader = (job) => (seen.push(job.path), read(job));
      const work = async () => (await closing(openQueue(copy))).work(reader, { untilEmpty: true });
      await Promise.all([work(), work()]);
      expect(seen.toSorted((a, b) => a.localeCompare(b))).toEqual(['/a', '/b', '/c']);
    });

    test.each([
      'DELETE FROM iscc_queue._private_jobs',
      'UPDATE iscc_queue._private_jobs SET attempts = max_attempts',
      "UPDATE iscc_queue._private_jobs SET locked_at = now(), locked_by = 'nobody'",
    ])('while the worker runs: %s', async (loss) => {
      await queue.add([jobOf('/a')]);
      async function reader(job) {
        if (job.path !== '/a') return read(job);
        await queue.add([jobOf('/b')]);
        await database.sql(`${loss} WHERE locked_at IS NULL`);
        return read(job);
      }
      await queue.work(reader, DRAIN);
      expect(await pathsIn(catalog)).toEqual(['/a', '/b']);
    });
  });

  describe('ends a job that keeps failing', () => {
    const givenUp = (reason) => ({
      queued: 0,
      failures: [{ error: { code: 'ABORTED', message: expect.stringContaining(reason) } }],
    });

    test.each([
      ['a\0b', String.raw`a\u0000b`],
      ['\udcff and \ud800 and 😀', String.raw`\udcff and \ud800 and 😀`],
      [`a${'😀'.repeat(5000)}`, 'a😀😀'],
    ])('with any text in its error: %#', async (message, shown) => {
      await queue.add([jobOf('/\0\udcff')]);
      await drain(() => Promise.reject(new Error(message)));
      expect(await queue.status()).toMatchObject(givenUp(shown));
    });

    test("with a result that isn't JSON", async () => {
      await catalog.put([entryOf('/a')]);
      await queue.add([jobOf('/a')]);
      const item = { ...jobOf('/a'), error: { code: 'X', message: '' }, size: 1n };
      await drain(async () => ({ item }));
      expect(await queue.status()).toMatchObject(givenUp('BigInt'));
    });

    test('with a result whose write cuts the connection', async () => {
      await queue.add([jobOf('/a')]);
      await database.sql(
        'ALTER TABLE iscc.heads ADD CHECK (pg_terminate_backend(pg_backend_pid()) AND pg_sleep(1) IS NULL)',
      );
      await drain(read);
      expect(await queue.status()).toMatchObject(givenUp('terminating connection'));
    });

    test("or stops, with the job still queued, if that can't be written either", async () => {
      await queue.add([jobOf('/a')]);
      await database.sql('ALTER TABLE iscc.items ADD CONSTRAINT refuse CHECK (false)');
      await expect(drain(read)).rejects.toThrow(/worker stops.*refuse/);
      expect(await queue.status()).toMatchObject({ queued: 1, running: 0 });
    });
  });

  describe("keeps a job's plugins", () => {
    const needing = { needs: ['one', 'two'], readBy: 'one' };

    test('when a later request names none or others', async () => {
      await queue.add([jobOf('/a', needing), jobOf('/b', needing), jobOf('/b', { needs: [] })]);
      await queue.add([jobOf('/a', { needs: ['three'], force: true })]);
      const seen = {};
      await queue.work(async ({ path, request }) => ((seen[path] = request), {}), DRAIN);
      expect(seen).toEqual({
        '/a': { needs: ['one', 'two', 'three'], readBy: 'one', force: true },
        '/b': needing,
      });
    });

    test("and doesn't start it again for that", async () => {
      await queue.add([jobOf('/a', { ...needing, stamp: '1' })]);
      let readings = 0;
      await queue.work(async (job) => {
        readings++;
        await queue.add([jobOf('/a', { needs: [], stamp: '1' })]);
        return read(job);
      }, DRAIN);
      expect(readings).toBe(1);
    });

    test('when it is given up', async () => {
      await catalog.put([{ path: '/a', error: { code: 'X', message: '' }, readBy: 'earlier' }]);
      await queue.add([jobOf('/a'), jobOf('/b', needing), jobOf('/c', { needs: ['sniffer'] })]);
      await drain(() => Promise.reject(new Error('No.')));
      expect(await Promise.all(['/a', '/b', '/c'].map((path) => catalog.get(path)))).toMatchObject(
        ['earlier', 'one', 'sniffer'].map((readBy) => ({ readBy, error: { code: 'ABORTED' } })),
      );
    });
  });
});
