import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, temporaryFolder, testWith } from '@iscc-kit/testing';
import { collection, describeCatalogCommands, manyTexts } from './catalog-commands.js';
import { BIN, iscc, isccAlone, until } from './run.js';

const newLocation = () => join(temporaryFolder(), 'catalog');

describeCatalogCommands(newLocation);

test('the default catalog is made only by a command that writes, and leaves itself out', async () => {
  const cwd = temporaryFolder({ 'a.txt': 'a' });
  expect(await iscc(['catalog', 'list'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no such catalog/),
  });
  expect(readdirSync(cwd)).toEqual(['a.txt']);
  expect((await iscc(['catalog', 'add', '.'], { cwd })).lines).toEqual([`added     ${cwd}/a.txt`]);
});

test('a spreadsheet starts with the byte order mark that Excel needs', async () => {
  const { cwd, run } = collection('c.sqlite', { 'a.txt': 'a' });
  await run(['add', 'a.txt']);
  expect(isccAlone(['catalog', 'list', '--csv', '--catalog', 'c.sqlite'], { cwd }).stdout).toMatch(
    /^\ufeffpath,/,
  );
});

test('a foreign file is refused untouched', async () => {
  const { cwd, run } = collection('notes.txt', { 'notes.txt': 'Precious' });
  expect(await run(['add', '.'])).toMatchObject({
    status: 1,
    errors: [expect.stringMatching(/not an ISCC catalog/)],
  });
  expect(readFileSync(join(cwd, 'notes.txt'), 'utf8')).toBe('Precious');
});

testWith(['linux', 'bash'])(
  'on a full disk, what was reported is there, and nothing else',
  async () => {
    const location = newLocation();
    const { cwd, run } = collection(location, manyTexts(300));
    const script = 'trap "" XFSZ; ulimit -f 900; exec "$@"';
    const args = [
      '-c',
      script,
      'bash',
      process.execPath,
      BIN,
      'catalog',
      'add',
      '--jobs',
      '1',
      'd',
      '--catalog',
      location,
    ];
    const { status, stdout, stderr } = spawnSync('bash', args, {
      cwd,
      encoding: 'utf8',
      timeout: 100_000,
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^iscc: error: .*disk.*full.*\n$/)]);
    const reported = stdout
      .trim()
      .split('\n')
      .map((line) => line.replace(/^added +/, ''));
    expect((await run(['list'])).paths()).toEqual(reported);
  },
);

describeWith(['linux', 'script'], 'on a terminal, register asks', () => {
  test.each([
    [['y'], 0, [undefined, undefined]],
    [['n', '1999'], 0, [undefined, '1999']],
    [['n', ''], 1, [undefined]],
  ])('and takes %j', async (answers, status, descriptions) => {
    const ISCC_CATALOG = newLocation();
    const { cwd, run, rows } = collection(ISCC_CATALOG, manyTexts(2));
    await run(['register', '--title', 'River', 'd/0.txt']);
    const env = { ...process.env, ISCC_CATALOG, NODE: process.execPath, BIN };
    const terminal = spawn(
      'script',
      ['-qec', '"$NODE" "$BIN" catalog register --title River d/1.txt', '/dev/null'],
      { cwd, env },
    );
    let screen = '';
    terminal.stdout.on('data', (text) => (screen += text));
    for (const [at, answer] of answers.entries()) {
      await until(() => screen.includes(['same work?', 'tells it apart'][at]));
      terminal.stdin.write(`${answer}\n`);
    }
    expect(await once(terminal, 'exit')).toEqual([status, null]);
    expect((await rows('list')).map(({ description }) => description)).toEqual(descriptions);
  });
});

test('naming the encoding makes add read a guessed file again', async () => {
  const { run, pairs } = collection(newLocation(), {
    'a.txt': Buffer.from('Grüße aus Köln, schöne Straße', 'latin1'),
  });
  await run(['add', 'a.txt']);
  for (const status of ['changed', 'unchanged']) {
    expect(await pairs('status', 'add', '--encoding', 'latin1', 'a.txt')).toEqual({
      'a.txt': status,
    });
  }
});

test('the output of iscc --json is imported under real paths, and its failures replace nothing', async () => {
  const { cwd, run, rows } = collection(newLocation(), manyTexts(1));
  await run(['import'], { input: (await iscc(['--json', 'd'], { cwd })).stdout });
  await run(['import'], {
    input: '{"path":"d/0.txt","error":{"code":"FILE_DAMAGED","message":"x"}}',
  });
  expect(await rows('list', 'd')).toMatchObject([{ path: 'd/0.txt', name: '0' }]);
});

describeWith('ffmpeg', 'search --passages', () => {
  test('says at what time a clip is in its film', async () => {
    const { cwd, run } = collection(newLocation(), {});
    const ffmpeg = (line) => spawnSync('ffmpeg', line.split(' '), { cwd }).status;
    expect(ffmpeg('-f lavfi -i life=s=32x32:r=5:seed=1,scale=64:64 -t 70 -q:v 2 film.avi')).toBe(0);
    expect(ffmpeg('-i film.avi -ss 62.2 -t 4 -q:v 4 clip.avi')).toBe(0);
    await run(['add', 'film.avi']);
    expect((await run(['search', '--passages', 'clip.avi'])).lines).toEqual([
      'clip.avi',
      `  clip          ${cwd}/film.avi`,
      '                "film"',
      '                in the work: 1:02-1:06; in the query: 0:00-0:04',
    ]);
  });
});
