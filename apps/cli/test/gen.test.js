import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  describeWith,
  readShared,
  repositoryRoot,
  sharedPath,
  temporaryFolder,
} from '@iscc-kit/testing';
import { testWith } from '@iscc-kit/testing';
import { BIN, iscc, isccAlone } from './run.js';

const HELLO_TEXT = 'ISCC:EAASKDNZNYGUUF5A';

describeWith('shared', 'real files', () => {
  const cwd = sharedPath('samples');

  test('get the codes that the official tools publish', async () => {
    expect(await iscc(['image/demo.jpg', 'text/demo.pdf'], { cwd })).toMatchObject({
      status: 0,
      stderr: '',
      lines: [
        'ISCC:KECWRY3VY6R5SNV4YNBTBHR4T2HGP3HKVFO7TYUP2BKVFG724W63HVI  image/demo.jpg',
        'ISCC:KACV5NAQXBCHCWFWMNALVJHBLB7X7IFU4H2JIVUSWF5NLR6362TFHDY  text/demo.pdf',
      ],
    });
    expect((await iscc(['--edition', 'v1', 'image/demo.jpg'], { cwd })).lines).toEqual([
      'ISCC:CC1GG3hSxtbWU-CYDfTq7Qc7Fre-CDYkLqqmQJaQk-CRAPu5NwQgAhv  image/demo.jpg',
    ]);
  });

  test('that are damaged give one line each, and the rest go on', async () => {
    const folder = temporaryFolder({
      'cut.jpg': readShared('samples/image/demo.jpg').subarray(0, 25_000),
      'cut.pdf': readShared('samples/text/demo.pdf').subarray(0, 9000),
      'good.txt': 'Hello World',
    });
    symlinkSync('loop', join(folder, 'loop'));
    const run = await iscc(['--json', 'cut.jpg', 'cut.pdf', 'absent', 'loop', 'good.txt'], {
      cwd: folder,
    });
    expect(run.status).toBe(1);
    expect(run.records().map(({ error }) => error?.code)).toEqual([
      'FILE_DAMAGED',
      'FILE_DAMAGED',
      'FILE_NOT_FOUND',
      'FILE_UNREADABLE',
      undefined,
    ]);
    expect(run.errors.map((line) => /^iscc: error: (\S+): /.exec(line)?.[1])).toEqual([
      'cut.jpg',
      'cut.pdf',
      'absent',
      'loop',
    ]);
  });
});

test('standard input is a file too', () => {
  const [record] = isccAlone(['--json', '--title', 'Hi', '-'], { input: 'Hello World' }).records();
  expect(record).toMatchObject({ path: '-', name: 'Hi', filesize: 11 });
  expect(record.units[1]).toBe(HELLO_TEXT);
});

test('an empty file gets Data and Instance, and a warning', async () => {
  const run = await iscc(['--json', 'a.jpg'], { cwd: temporaryFolder({ 'a.jpg': '' }) });
  expect(run).toMatchObject({
    status: 0,
    errors: [expect.stringMatching(/warning: a.jpg: .*empty/)],
  });
  expect(run.records()[0].units.slice(1)).toEqual([
    'ISCC:GAASL4F2WZY7KBXB',
    'ISCC:IAA26E2JXH27TING',
  ]);
});

test.each([
  [['--bits', '288'], /bits must be a multiple of 32 from 32 to 256, got 288/],
  [['--bits', 'many'], /whole number/],
  [['--edition', 'v2'], /iso, v1, draft/],
  [['--partial'], /only to edition v1/],
  [['--name', ''], /name must be/],
  [['--meta', '[1]'], /meta must be/],
  [['--meta', 'data:;base64,*'], /not base64/],
  [['--jsno'], /unknown option '--jsno'.*--json/],
  [['-', '-'], /only once/],
])('%j is wrong usage', async (args, message) => {
  expect(await iscc([...args, 'a', 'b'])).toMatchObject({
    status: 2,
    stdout: '',
    errors: [expect.stringMatching(message)],
  });
});

describe('a folder', () => {
  test('is walked in a stable order, without links, records and what .isccignore names', async () => {
    const names = ['b', 'a/z', 'a/y.log', 'a/keep.log', 'B', 'b.iscc.json', 'tmp/x', 'a/tmp/x'];
    const cwd = temporaryFolder({
      ...Object.fromEntries(names.map((name) => [`d/${name}`, 'text'])),
      'd/.isccignore': '\ufeff*.log\r\n/tmp/\r\n',
      'd/a/.isccignore': '!keep.log',
    });
    symlinkSync('.', join(cwd, 'd/loop'));
    expect((await iscc(['d/'], { cwd })).paths()).toEqual([
      'd/B',
      'd/a/keep.log',
      'd/a/tmp/x',
      'd/a/z',
      'd/b',
    ]);
  });

  test('can hold names with control characters, or that are not UTF-8', async () => {
    const cwd = temporaryFolder({ 'a\x1b[2J\n.txt': 'Hello World' });
    writeFileSync(Buffer.from(`${cwd}/caf\xe9 100%.txt`, 'latin1'), 'Hello World');
    const run = await iscc(['.'], { cwd });
    expect(run.paths()).toEqual(['./a\\x1b[2J\\n.txt', './caf\\xe9 100%.txt']);
    expect(run.status).toBe(0);
  });
});

test('iscc text prints the text', async () => {
  expect(isccAlone(['text', '-'], { input: 'Grüße\n' })).toMatchObject({
    status: 0,
    stdout: 'Grüße\n',
  });
  expect((await iscc(['text', '-'], { input: '\0\x01\x02\x03\0\0' })).status).toBe(1);
});

test('iscc plugins lists what is installed', async () => {
  expect((await iscc(['plugins', '--json'])).records()).toContainEqual(
    expect.objectContaining({ name: '@iscc-kit/extractor-pdfium', status: 'installed' }),
  );
});

test('the help of every command shows examples', async () => {
  const { stdout } = await iscc(['--help']);
  const commands = [...stdout.split('Commands:')[1].matchAll(/^ {2}(?!help|iscc)([a-z-]+) /gm)];
  expect(commands.length).toBeGreaterThan(2);
  for (const [, name] of commands)
    expect((await iscc([name, '--help'])).stdout).toMatch(/Examples:\n {2}iscc /);
});

test('--version is that of the package', async () => {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  expect((await iscc(['--version'])).lines).toEqual([version]);
});

testWith(['linux', 'bash'])(
  'a pipe is read like a file, also in a format whose parser loads late',
  () => {
    const script = '"$0" "$1" text <(echo "<?xml version=\'1.0\'?><a>Piped</a>")';
    const { stdout } = spawnSync('bash', ['-c', script, process.execPath, BIN], {
      encoding: 'utf8',
    });
    expect(stdout.trim()).toBe('Piped');
  },
);

test('a text loads neither sharp nor PDFium', () => {
  const cwd = temporaryFolder({
    'a.txt': 'Hello World',
    'a.png': readFileSync(join(repositoryRoot, 'samples/harbour.png')),
    'a.pdf': readFileSync(join(repositoryRoot, 'samples/lighthouse.pdf')),
    'spy.cjs': `for (const [owner, name] of [[process, 'dlopen'], [require('node:fs'), 'readFile'], [require('node:fs'), 'readFileSync']]) {
      const real = owner[name];
      owner[name] = (...args) => {
        const [library] = /sharp|pdfium|magick/.exec(args.map(String).find((arg) => /[.](node|wasm)$/.test(arg))) ?? [];
        if (library) require('node:fs').writeSync(2, 'loaded ' + library + '\\n');
        return real.apply(owner, args);
      };
    }`,
  });
  const options = { cwd, nodeArgs: ['--require', './spy.cjs'] };
  const loadedFor = (name) => [...new Set(isccAlone([name], options).errors)];
  expect(isccAlone(['a.txt'], options)).toMatchObject({ status: 0, stderr: '' });
  expect([loadedFor('a.png'), loadedFor('a.pdf')]).toEqual([['loaded sharp'], ['loaded pdfium']]);
});
