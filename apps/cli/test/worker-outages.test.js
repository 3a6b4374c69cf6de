/** Each file ends in the catalog once, whatever happens to workers and the server. */
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describeWith } from '@iscc-kit/testing';
import { startPostgres } from '@iscc-kit/testing/postgres';
import { manyTexts } from './catalog-commands.js';
import { HOLDER } from './holder.js';
import { archive, killWorkers, reportedBy } from './queue.js';
import { until } from './run.js';

const UNTIL_EMPTY = ['--until-empty', ...HOLDER];

describeWith('postgres', 'iscc worker', () => {
  let server;
  beforeAll(async () => (server = await startPostgres()));
  afterEach(killWorkers);
  afterAll(() => server.stop());

  test('keeps a long job while it lives, and loses it after kill -9', async () => {
    const place = archive(server, { 'd/a.held': 'slow', 'd/b.txt': 'quick' });
    await place.enqueue('d/a.held');
    const first = place.worker(HOLDER);
    await place.untilRead(1);
    await place.enqueue('d');
    const second = place.worker(UNTIL_EMPTY);
    await until(() => second.output.stdout.includes('b.txt'));
    await setTimeout(3000);
    expect(place.readings()).toEqual(['a.held']);
    expect(await place.status()).toMatchObject({ queued: 0, running: 1, done: 1 });

    first.child.kill('SIGKILL');
    await place.untilRead(2);
    place.open();
    expect(reportedBy(await first.done, await second.done)).toEqual(['a.held', 'b.txt']);
    expect((await second.done).status).toBe(0);
    expect(await place.status()).toMatchObject({ queued: 0, running: 0, done: 2, failed: 0 });
    expect(place.leftOver()).toBe('0');
  });

  test('a worker that wakes up late stores nothing over the newer reading', async () => {
    const place = archive(server, { 'd/a.held': 'old' });
    await place.enqueue('d');
    const sleeper = place.worker(UNTIL_EMPTY);
    await place.untilRead(1);
    sleeper.child.kill('SIGSTOP');
    place.open();
    await setTimeout(500);
    appendFileSync(join(place.cwd, 'd/a.held'), ' and new');
    expect(reportedBy(await place.drain(HOLDER))).toEqual(['a.held']);
    sleeper.child.kill('SIGCONT');
    expect(await sleeper.done).toMatchObject({ status: 0, stdout: '' });
    expect(await place.pairs('filesize', 'list')).toEqual({ 'd/a.held': 11 });
  });

  test('a job whose workers keep dying ends as failed', async () => {
    const place = archive(server, { 'd/a.held': 'slow' });
    await place.enqueue('d');
    for (const count of [1, 2, 3]) {
      const { child } = place.worker([...HOLDER, '--takeover', '1']);
      await place.untilRead(count);
      child.kill('SIGKILL');
    }
    expect((await place.drain(HOLDER)).status).toBe(1);
    const error = { code: 'ABORTED', message: expect.stringMatching(/3 attempts.*died/) };
    expect(await place.status()).toMatchObject({ queued: 0, running: 0, failures: [{ error }] });
  });

  test.each(['fast', 'immediate'])('outlasts a restart of the server in mode %s', async (mode) => {
    const place = archive(server, { 'd/a.held': 'slow', ...manyTexts(60, 'd/more') });
    await place.enqueue('d/a.held');
    const workers = [1, 2].map(() => place.worker([...UNTIL_EMPTY, '--jobs', '2']));
    await place.untilRead(1);
    await place.enqueue('d');
    await until(() => workers.some(({ output }) => output.stdout !== ''));
    await server.restart({ mode, whileDown: () => setTimeout(mode === 'fast' ? 2500 : 0) });
    await until(() => server.psql(place.url, 'SELECT count(*) FROM iscc.jobs') === '1', 300);
    place.open();

    const results = await Promise.all(workers.map(({ done }) => done));
    expect(results.map(({ status }) => status)).toEqual([0, 0]);
    const reported = reportedBy(...results);
    expect([reported.length, new Set(reported).size]).toEqual([61, 61]);
    expect(await place.status()).toMatchObject({ queued: 0, running: 0, done: 61, failed: 0 });
    expect([place.readings(), place.leftOver()]).toEqual([['a.held'], '0']);
    const printed = results.map(({ stdout, stderr }) => stdout + stderr).join('');
    expect(printed).toMatch(/Trying again/);
    expect(printed).not.toContain(server.password);
  });

  test.each(['SIGTERM', 'SIGINT'])(
    '%s finishes the current file and takes no more',
    async (signal) => {
      const place = archive(server, { 'd/a.held': 'one', 'd/b.held': 'two' });
      await place.enqueue('d');
      const { child, output, done } = place.worker(HOLDER);
      await place.untilRead(1);
      child.kill(signal);
      await until(() => output.stderr.includes('Finishing'));
      place.open();
      expect((await done).status).toBe(0);
      expect(reportedBy(await done)).toEqual(place.readings());
      expect(await place.status()).toMatchObject({ queued: 1, running: 0, done: 1 });
    },
  );

  test('a second Ctrl-C ends it at once', async () => {
    const place = archive(server, { 'd/a.held': 'one' });
    await place.enqueue('d');
    const { child, output, done } = place.worker(HOLDER);
    await place.untilRead(1);
    child.kill('SIGINT');
    await until(() => output.stderr.includes('Finishing'));
    child.kill('SIGINT');
    expect((await done).status).toBe(130);
  });
});
