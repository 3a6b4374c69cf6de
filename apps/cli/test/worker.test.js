import {
  appendFileSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describeWith, temporaryFolder } from '@iscc-kit/testing';
import { zipOf } from '@iscc-kit/testing/archives';
import { startPostgres } from '@iscc-kit/testing/postgres';
import { AV1_VIDEO } from '@iscc-kit/testing/recordings';
import { collection, manyTexts } from './catalog-commands.js';
import { HOLDER } from './holder.js';
import { archive, killWorkers, reportedBy } from './queue.js';
import { iscc } from './run.js';

test('SQLite has a status and no queue', async () => {
  const { cwd, run } = collection('c.sqlite', { ...manyTexts(2), 'd/bad.pdf': '%PDF-1.4' });
  const refusal = { status: 2, stderr: expect.stringMatching(/SQLite file can't be shared/) };
  expect(await run(['add', '--queue', 'd'])).toMatchObject(refusal);
  expect(await iscc(['worker', '--catalog', 'c.sqlite', '--root', 'd'], { cwd })).toMatchObject(
    refusal,
  );
  expect(readdirSync(cwd)).toEqual(['d']);
  await run(['add', 'd']);
  expect((await run(['status'])).stdout).toMatch(
    /^queued +0\nrunning +0\ndone +2\nfailed +1\n {2}1 FILE_DAMAGED\nFAILED .*bad\.pdf {2}\(.+\)\n$/,
  );
});

describeWith('postgres', 'iscc worker', () => {
  let server;
  beforeAll(async () => (server = await startPostgres()));
  afterEach(killWorkers);
  afterAll(() => server.stop());

  test('needs a root that is a folder', async () => {
    const run = (...flags) => iscc(['worker', '--catalog', server.newDatabase(), ...flags]);
    expect(await run()).toMatchObject({ status: 2, stderr: expect.stringMatching(/needs --root/) });
    expect((await run('--root', join(temporaryFolder(), 'absent'))).status).toBe(2);
  });

  test('an archive is one job, which stores its parts', async () => {
    const { cwd, enqueue, drain, pairs } = archive(server, {
      'd/a.zip': zipOf({ 'a.txt': 'One', 'b.txt': 'Two' }),
    });
    expect(await enqueue('--inside', 'd')).toEqual({ 'd/a.zip': 'queued' });
    expect(reportedBy(await drain())).toEqual(['a.txt', 'a.zip', 'b.txt']);
    expect(await enqueue('--inside', 'd')).toEqual({ 'd/a.zip': 'unchanged' });
    writeFileSync(join(cwd, 'd/a.zip'), zipOf({ 'b.txt': 'Three' }));
    await enqueue('d');
    await drain();
    expect(await pairs('part', 'list')).toEqual({
      'd/a.zip': undefined,
      'd/a.zip!/b.txt': 'b.txt',
    });
  });

  test('a folder that is enqueued twice gives the catalog that add gives, each file once', async () => {
    const { cwd, run, enqueue, drainAtOnce, status, leftOver, has } = archive(server, {
      ...manyTexts(8),
      'd/bad.pdf': '%PDF-1.4',
      'd/crash.held': 'x',
      'graphile-worker.config.js': "require('fs').writeFileSync('ran', '')",
    });
    for (const _ of [1, 2])
      expect(new Set(Object.values(await enqueue('d')))).toEqual(new Set(['queued']));
    expect(await status()).toMatchObject({ queued: 10, running: 0, done: 0, failed: 0 });

    const results = await drainAtOnce(2, HOLDER);
    expect(reportedBy(...results)).toEqual(readdirSync(join(cwd, 'd')));
    for (const result of results)
      expect(result.status).toBe(Number(result.records().some(({ error }) => error)));
    const reasons = { FILE_DAMAGED: 1, PLUGIN_FAILED: 1 };
    expect(await status()).toMatchObject({ queued: 0, running: 0, done: 8, failed: 2, reasons });
    expect([leftOver(), has('ran')]).toEqual(['0', false]);

    const local = async (...args) => (await iscc(['catalog', ...args], { cwd })).stdout;
    await local('add', '--jobs', '1', ...HOLDER, 'd');
    expect((await run(['export'])).stdout).toBe(await local('export'));
    expect((await run(['status'])).stdout).toBe(await local('status'));

    rmSync(join(cwd, 'd/0.txt'));
    expect(await enqueue('d')).toMatchObject({
      'd/0.txt': 'vanished',
      'd/1.txt': 'unchanged',
      'd/bad.pdf': 'queued',
    });
  });

  test('flags travel with the job, and a registered title survives', async () => {
    const { run, rows, enqueue, drain } = archive(server, {
      'd/a.txt': Buffer.from([0xe0, 0xe1, 0xe2, 0xe3]),
    });
    await run(['register', '--title', 'The Silent River', 'd/a.txt']);
    const flags = ['--force', '--encoding', 'utf-16le', '--media-type', 'text/plain', 'd'];
    await enqueue('--force', 'd');
    await enqueue(...flags);
    await enqueue('--edition', 'v1', 'd');
    expect((await drain()).records()).toHaveLength(2);
    const [iso, v1] = await rows('list');
    expect([iso.name, v1.edition]).toEqual(['The Silent River', 'v1']);
    // A forced reading here gives the worker's very entry.
    expect(await rows('add', ...flags)).toMatchObject([{ status: 'unchanged' }]);
    expect(await rows('list')).toEqual([iso, v1]);
  });

  test('it reads only below its roots, by real path', async () => {
    const { cwd, enqueue, drain, pairs } = archive(server, {
      'd/good.txt': 'good',
      'd/link.txt': 'soon a link',
      'd/sub/a.txt': 'soon behind a link',
      'd2/sibling.txt': 'secret',
    });
    await enqueue('d', 'd/../d2');
    rmSync(join(cwd, 'd/link.txt'));
    symlinkSync('../d2/sibling.txt', join(cwd, 'd/link.txt'));
    renameSync(join(cwd, 'd/sub'), join(cwd, 'moved'));
    symlinkSync('../moved', join(cwd, 'd/sub'));
    symlinkSync('d', join(cwd, 'alias'));
    expect((await drain([], { roots: ['alias'] })).status).toBe(1);
    const outside = expect.objectContaining({
      code: 'FILE_UNREADABLE',
      reason: expect.stringMatching(/outside the worker's roots/),
    });
    expect(await pairs('error', 'list')).toEqual({
      'd/good.txt': undefined,
      'd/link.txt': outside,
      'd/sub/a.txt': outside,
      'd2/sibling.txt': outside,
    });
  });

  test('a missing plugin fails the job, and replaces only the unregistered entry of a changed file', async () => {
    const { cwd, run, rows, enqueue, drain, status, open } = archive(server, {
      'd/changed.held': 'one',
      'd/same.held': 'two',
      'd/unregistered.held': 'three',
    });
    open();
    await run(['register', ...HOLDER, '--title', 'Given', 'd/changed.held']);
    await run(['add', ...HOLDER, 'd']);
    const [, same] = await rows('list');
    for (const name of ['changed', 'unregistered'])
      appendFileSync(join(cwd, `d/${name}.held`), 'more');
    await enqueue(...HOLDER, '--force', 'd');
    expect((await drain()).status).toBe(1);
    const error = { code: 'INCOMPLETE', message: expect.stringMatching(/lacks plugins.*holder/) };
    expect(await rows('list')).toMatchObject([
      { name: 'Given', units: expect.any(Array) },
      same,
      { error },
    ]);
    expect(await status()).toMatchObject({
      done: 0,
      failed: 3,
      failures: [{ error }, { error }, { error }],
    });

    await enqueue(...HOLDER, '--force', 'd');
    expect((await drain(HOLDER)).status).toBe(0);
    expect(await status()).toMatchObject({ done: 3, failed: 0 });
    expect((await rows('list'))[0].name).toBe('Given');
  });

  test('a failure beside a good entry is forgotten once the file is read again', async () => {
    const { run, enqueue, drain, status } = archive(server, { 'd/a.txt': 'a' });
    await run(['add', 'd']);
    await enqueue(...HOLDER, '--force', 'd');
    await drain();
    expect(await status()).toMatchObject({ done: 0, failed: 1 });
    await run(['add', '--force', 'd']);
    expect(await status()).toMatchObject({ done: 1, failed: 0 });
  });

  test('a missing tool fails the job, and stores no poorer code', async () => {
    const { cwd, rows, enqueue, drain } = archive(server, { 'd/black.ivf': AV1_VIDEO });
    await enqueue('d');
    expect((await drain([], { env: { PATH: cwd } })).status).toBe(1);
    const [item] = await rows('list');
    expect(item.error.message).toMatch(/lacks .*"AV1"/);
    expect(item.units).toBeUndefined();
  });

  test('workers that start together on an empty database all migrate', async () => {
    const { drainAtOnce } = archive(server, { 'd/a.txt': 'a' });
    for (const result of await drainAtOnce(4))
      expect(result).toMatchObject({ status: 0, errors: ['iscc: This worker had no jobs.'] });
  });

  test('a refused login shows no password', async () => {
    const url = server.newDatabase().replace(server.password, 'wrongsecret');
    for (const args of [
      ['worker', '--root', '.'],
      ['catalog', 'status'],
    ]) {
      const { status, stdout, stderr } = await iscc([...args, '--catalog', url]);
      expect([status, stdout + stderr]).toEqual([1, expect.stringMatching(/refused the login/)]);
      expect(stdout + stderr).not.toMatch(/wrongsecret/);
    }
  });
});
