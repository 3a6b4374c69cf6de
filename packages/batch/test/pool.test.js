import { spawnSync } from 'node:child_process';
import { createReadStream, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createPool } from '@iscc-kit/batch';
import { isccError, seededBytes, temporaryFolder } from '@iscc-kit/testing';
import { createIscc, findPlugins } from 'iscc-kit';

const UNRULY = fileURLToPath(new URL('unruly.js', import.meta.url));
const HELLO = 'ISCC:EAASKDNZNYGUUF5A';

const folder = temporaryFolder({
  'd/hello.txt': 'Hello World',
  'd/large.bin': seededBytes('large', 3_000_000),
  'd/locked/cut.pdf': '%PDF-1.4',
});
const at = (name) => join(folder, name);
const doing = (...words) => Buffer.from(`!${words.join('\n')}`);

const kit = createIscc({ plugins: await findPlugins() });
const pool = await createPool({ jobs: 1, queue: 2, streamBytes: 3_000_000, plugins: [UNRULY] });
afterAll(() => pool.close());

async function until(isTrue) {
  while (!isTrue()) await setTimeout(10);
}

/** Keeps a pool's worker busy until `release` is called. */
async function occupy(which, options) {
  const path = join(temporaryFolder(), 'go');
  const record = which.identify(doing('hold', path), options);
  await until(() => existsSync(`${path}.begun`));
  return { record, release: () => writeFileSync(path, '') };
}

async function collect(outcomes) {
  const all = [];
  for await (const outcome of outcomes) all.push(outcome);
  return all;
}

const SOURCES = {
  'a path': (path) => path,
  'a URL': pathToFileURL,
  bytes: (path) => readFileSync(path),
  'an ArrayBuffer': (path) => new Uint8Array(readFileSync(path)).buffer,
  'a File': (path) => new File([readFileSync(path)], 'My_file.dat'),
  'a Node stream': (path) => createReadStream(path),
  'a web stream': (path) => Readable.toWeb(createReadStream(path)),
};

describe.each(Object.entries(SOURCES))('%s', (_, sourceOf) => {
  test.each(['d/hello.txt', 'd/large.bin'])('%s gives what a kit gives', async (name) => {
    for (const [method, options] of [
      ['identify'],
      ['identify', { filename: 'a.txt', bits: 256 }],
      ['sum'],
    ]) {
      const expected = await kit[method](sourceOf(at(name)), options);
      expect(await pool[method](sourceOf(at(name)), options)).toEqual(expected);
    }
  });

  test.each([undefined, 'up.pdf'])(
    'an error names it as a kit does, with filename %s',
    async (filename) => {
      writeFileSync(at('long.pdf'), '%PDF-1.4'.padEnd(400_000));
      const failureIn = (one) =>
        one
          .identify(sourceOf(at('long.pdf')), { filename })
          .catch(({ code, message }) => [code, message]);
      expect(await failureIn(pool)).toEqual(await failureIn(kit));
    },
  );
});

test("it has a kit's other members", async () => {
  const path = at('d/hello.txt');
  const record = await pool.identify(path);
  expect(record.units[1]).toBe(HELLO);
  expect(await pool.detect(path)).toBe('text/plain');
  expect(await pool.extractText(path)).toEqual({ text: 'Hello World', mediatype: 'text/plain' });
  expect(await pool.mix([record, record])).toEqual(await kit.mix([record, record]));
  const bytesOf = ({ assertion }) => [...assertion.data.blocks[0].value];
  expect(bytesOf(await pool.softBinding(path))).toEqual(bytesOf(await kit.softBinding(path)));
  expect([pool.plugins.at(-1).name, pool.missing]).toEqual(['unruly', []]);
});

test('text and progress reach the caller, and what its functions throw fails the call', async () => {
  const text = 'Tides. '.repeat(400_000);
  const [pieces, steps] = [[], []];
  await pool.extractText(Buffer.from(text), { onText: (piece) => void pieces.push(piece) });
  expect([pieces.length > 1, pieces.join('') === text]).toEqual([true, true]);
  await pool.sum(at('d/large.bin'), { onProgress: (step) => steps.push(step) });
  expect(steps.at(-1)).toEqual({ phase: 'bytes', done: 3_000_000, total: 3_000_000 });
  const onText = () => Promise.reject(new RangeError('full'));
  await expect(pool.extractText(at('d/hello.txt'), { onText })).rejects.toThrow('full');
});

test('identifyAll keeps the order, walks folders and goes on after a failure', async () => {
  const inputs = [
    at('absent'),
    at('d'),
    { path: 'upload', source: doing('segfault') },
    at('d/hello.txt'),
  ];
  const outcomes = await collect(pool.identifyAll(inputs, { bits: 128 }));
  expect(outcomes.map(({ path, result, error }) => [path, error?.code ?? result.filesize])).toEqual(
    [
      [at('absent'), 'FILE_NOT_FOUND'],
      [at('d/hello.txt'), 11],
      [at('d/large.bin'), 3_000_000],
      [at('d/locked/cut.pdf'), 'FILE_DAMAGED'],
      ['upload', 'PLUGIN_FAILED'],
      [at('d/hello.txt'), 11],
    ],
  );
});

test('identifyAll takes from an endless input only what it needs, and can be left or aborted', async () => {
  let taken = 0;
  function* endless() {
    for (; ; taken++) yield at('d/hello.txt');
  }
  const outcomes = pool.identifyAll(endless());
  await outcomes.next();
  expect(taken).toBeLessThan(4);
  await outcomes.return();

  const stop = new AbortController();
  const more = pool.identifyAll(endless(), { signal: stop.signal });
  await more.next();
  stop.abort();
  await expect(collect(more)).rejects.toEqual(isccError('ABORTED'));
});

test.each([
  ['segfault', isccError('PLUGIN_FAILED', /^a.bad: .*crashed \(SIGSEGV\)/)],
  ['stray', isccError('PLUGIN_FAILED', /^a.bad: .*in the plugin unruly/)],
  ['spin', isccError('LIMIT_EXCEEDED', /^a.bad: .*"seconds"/)],
])('a %s costs one file', async (action, error) => {
  const limits = action === 'spin' ? { seconds: 0.01 } : undefined;
  const [bad, good] = [
    pool.identify(doing(action), { filename: 'a.bad', limits }),
    pool.identify(at('d/hello.txt')),
  ];
  await expect(bad).rejects.toEqual(error);
  expect((await good).units[1]).toBe(HELLO);
});

test('a worker is used again, and one that died while idle costs no file', async () => {
  const { name } = await pool.identify(doing('pass'));
  expect((await pool.identify(doing('pass'))).name).toBe(name);
  process.kill(Number(name), 'SIGKILL');
  expect((await pool.identify(doing('pass'))).name).not.toBe(name);
});

test('the queue is bounded, and an abort frees a place in it or a worker', async () => {
  const [running, waiting] = [new AbortController(), new AbortController()];
  const { record } = await occupy(pool, { signal: running.signal });
  const aborted = pool.identify(doing('pass'), { signal: waiting.signal });
  const second = pool.identify(at('d/hello.txt'));
  await expect(pool.identify(doing('pass'))).rejects.toEqual(isccError('BUSY', /"queue"/));
  waiting.abort();
  await expect(aborted).rejects.toEqual(isccError('ABORTED'));
  const third = pool.sum(at('d/hello.txt'));
  running.abort();
  await expect(record).rejects.toEqual(isccError('ABORTED'));
  expect([(await second).filesize, (await third).filesize]).toEqual([11, 11]);
});

test('a stream that is too long, breaks or stalls keeps no worker', async () => {
  const stop = new AbortController();
  const stalled = pool.identify(new ReadableStream(), { signal: stop.signal });
  await expect(pool.identify(Readable.from([Buffer.alloc(3_000_001)]))).rejects.toEqual(
    isccError('LIMIT_EXCEEDED', /"streamBytes"/),
  );
  async function* broken() {
    yield Buffer.alloc(1_000_000);
    throw new Error('reset');
  }
  await expect(pool.identify(broken())).rejects.toEqual(isccError('FILE_UNREADABLE', /reset/));
  expect((await pool.sum(Buffer.alloc(3_000_001))).filesize).toBe(3_000_001);
  stop.abort();
  await expect(stalled).rejects.toEqual(isccError('ABORTED'));
});

test('a task of your own runs from its module', async () => {
  const source = `export default { name: 'type', run: (kit, source, options) => kit.detect(source, options) };`;
  const module = pathToFileURL(join(temporaryFolder({ 'task.mjs': source }), 'task.mjs')).href;
  expect(await pool.run({ name: 'type', module }, at('d/hello.txt'))).toBe('text/plain');
  await expect(pool.run({ name: 'other' }, at('d/hello.txt'))).rejects.toEqual(
    isccError('INVALID_ARGUMENT'),
  );
});

test('close aborts what is left, and ends the workers', async () => {
  const own = await createPool({ jobs: 1, plugins: [UNRULY] });
  const { name } = await own.identify(doing('pass'));
  const { record } = await occupy(own);
  const ends = Promise.allSettled([record, own.identify(doing('pass'))]);
  await own.close();
  expect((await ends).map(({ reason }) => reason.code)).toEqual(['ABORTED', 'ABORTED']);
  expect(() => process.kill(Number(name), 0)).toThrow('ESRCH');
  await expect(own.identify(doing('pass'))).rejects.toEqual(
    isccError('INVALID_ARGUMENT', /closed/),
  );
});

test.each([
  [{ jobs: 0 }, /^jobs/],
  [{ queue: -1 }, /^queue/],
  [{ threads: 2 }, /option's name/],
  [{ plugins: [{ name: 'mine' }] }, /package names or paths.* mine/],
  [{ bundled: { plugins: [], worker: 'absent.js' } }, /^bundled.worker/],
])('createPool refuses %j', async (options, message) => {
  await expect(createPool(options)).rejects.toEqual(isccError('INVALID_ARGUMENT', message));
});

test.each([
  [5, {}, /^source/],
  ['a', { bits: 3 }, /bits/],
  ['a', { signal: 1 }, /^signal/],
  ['a', { meta: { f() {} } }, /plain data/],
])('a call with %j and %j is refused', async (source, options, message) => {
  await expect(pool.identify(source, options)).rejects.toEqual(
    isccError('INVALID_ARGUMENT', message),
  );
});

test('in a program it prints nothing, handles no signal, lets it end and leaves no file', () => {
  const TMPDIR = temporaryFolder();
  const program = `
    import { readdirSync } from 'node:fs';
    import { createPool } from ${JSON.stringify(new URL('../dist/index.js', import.meta.url))};
    const pool = await createPool({ plugins: [${JSON.stringify(UNRULY)}] });
    await pool.identify(Buffer.from('!chatter\\n'.padEnd(1_000_000)));
    await pool.identify(Buffer.from('!segfault\\n'.padEnd(1_000_000))).catch(() => {});
    process.chdir('d');
    const { filesize } = await pool.identify('hello.txt');
    const copies = readdirSync(process.env.TMPDIR, { recursive: true }).filter((name) => name.includes('input'));
    console.log(filesize, copies, process.eventNames().filter((name) => /^SIG/.test(String(name))));`;
  const run = spawnSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: folder,
    env: { ...process.env, TMPDIR },
    encoding: 'utf8',
    timeout: 60_000,
  });
  expect(run).toMatchObject({ status: 0, stdout: '11 [] []\n', stderr: '' });
  expect(readdirSync(TMPDIR)).toEqual([]);
});
