import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, sharedPath, temporaryFolder } from '@iscc-kit/testing';
import { prose } from './catalog-commands.js';
import { iscc } from './run.js';

const groupsOf = (run) =>
  run.records().map(({ kind, files }) => [kind, ...files.map(({ path }) => path)]);

const cwd = temporaryFolder({
  'd/page.txt': prose('work'),
  'd/text\x1b.txt': `\ufeff${prose('work')}`,
  'd/bill 1.txt': `${prose('bill', 4000)} 120.50`,
  'd/bill 2.txt': `${prose('bill', 4000)} 99.00`,
  'd/one.txt': prose('twin', 3000),
  'd/two.txt': prose('twin', 3000),
  'd/unrelated.txt': prose('unrelated'),
  'broken/a.pdf': '%PDF-1.4',
  'broken/b.pdf': '%PDF-1.4',
  'place/.git/copy': 'A photo',
  'place/a.bin': 'A photo',
  'place/b.bin': 'A photo',
  'place/b.xmp': 'Its ratings',
  '-odd/a': 'copy',
  '-odd/b\nd': 'copy',
  '-odd/c': 'copy',
});
symlinkSync('d', join(cwd, 'link'));
const XDG_CACHE_HOME = temporaryFolder();
const dupes = (args, options) =>
  iscc(['dupes', '--jobs', '1', ...args], {
    cwd,
    env: { ...process.env, XDG_CACHE_HOME },
    ...options,
  });

test('groups are labelled, and no file is its own duplicate', async () => {
  const run = await dupes(['--json', '--no-cache', 'd', 'link', './d/unrelated.txt']);
  expect(run).toMatchObject({ status: 0, stderr: '' });
  expect(groupsOf(run)).toEqual([
    [expect.stringMatching(/^same (?:content|data)$/), 'd/page.txt', 'd/text\x1b.txt'],
    ['similar', 'd/bill 1.txt', 'd/bill 2.txt'],
    ['identical', 'd/one.txt', 'd/two.txt'],
  ]);
  expect(existsSync(join(XDG_CACHE_HOME, 'iscc-kit'))).toBe(false);
});

test('the listing says what to keep and what differs, and ends with the space to gain', async () => {
  expect((await dupes(['d', '--exclude', 'one.*', '--min-size', '1k'])).lines.slice(1)).toEqual([
    expect.stringMatching(/^ {2}keep +5.8 kB {2}d\/page.txt {2}\((?:oldest|first by name)\)$/),
    expect.stringMatching(/^ {2}copy +5.8 kB {2}d\/text\\x1b.txt$/),
    'similar',
    expect.stringMatching(/^ {2}keep .* d\/bill 1.txt$/),
    expect.stringMatching(/^ {2}keep .* d\/bill 2.txt {2}\("120.50" → "99.00"\)$/),
    '2 groups among 6 files. Removing the copies would free 5.8 kB.',
  ]);
  expect(existsSync(join(XDG_CACHE_HOME, 'iscc-kit/dupes.sqlite'))).toBe(true);
});

test('--redundant prints paths as they are, and none that would read as two or as a flag', async () => {
  expect((await dupes(['d', '--redundant', 'same', '-0'])).stdout).toBe(
    'd/text\x1b.txt\0d/two.txt\0',
  );
  expect(await dupes(['--redundant', 'identical', '--', '-odd', 'd'])).toMatchObject({
    status: 1,
    lines: ['d/two.txt', './-odd/c'],
    errors: [expect.stringMatching(/b\\nd: .*Use -0/), 'iscc: 2 files could go.'],
  });
});

test('the listing says why a file stays in its place, and a line names what was skipped', async () => {
  expect(await dupes(['place', '--identical'])).toMatchObject({
    status: 0,
    lines: [
      'identical',
      expect.stringMatching(/keep .* place\/b.bin {2}\(belongs with place\/b.xmp\)$/),
      expect.stringMatching(/copy .* place\/a.bin$/),
      expect.stringMatching(/^1 group among 3 files/),
    ],
    errors: [expect.stringMatching(/^iscc: Skipped 1 folder .* place\/.git \(version control\)/)],
  });
});

test('standard input is compared too', async () => {
  const run = await dupes(['--json', 'd/one.txt', '-'], { input: `\ufeff${prose('twin', 3000)}` });
  expect(run.records()[0].files).toMatchObject([
    { keep: true },
    { path: '-', sameAs: 'd/one.txt' },
  ]);
});

test('damaged files are errors, and can still be identical', async () => {
  const run = await dupes(['--json', 'broken']);
  expect([run.status, groupsOf(run)]).toEqual([1, [['identical', 'broken/a.pdf', 'broken/b.pdf']]]);
});

test.each([
  [['d', '-0'], /-0 goes with/],
  [['d', '--keep', 'misspelt'], /--keep misspelt/],
  [['d', '--min-size', 'big'], /number of bytes/],
  [['-', '--redundant', 'same'], /standard input/],
])('%j is wrong usage', async (args, message) => {
  expect(await dupes(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('the report replaces only an earlier report', async () => {
  for (const _ of ['new', 'again'])
    expect((await dupes(['d', '--html', 'd/r.html'])).lines.at(-1)).toMatch(
      /^3 groups among 7 files/,
    );
  expect((await dupes(['d', '--html', 'd/one.txt'])).status).toBe(2);
  expect(readFileSync(join(cwd, 'd/one.txt'), 'utf8')).toBe(prose('twin', 3000));
});

test("a run that read nothing doesn't replace the report", async () => {
  await dupes(['d', '--html', 'last.html']);
  const last = readFileSync(join(cwd, 'last.html'), 'utf8');
  for (const path of ['misspelt', temporaryFolder()]) {
    const { status, errors } = await dupes([path, '--html', 'last.html']);
    expect([status, errors.at(-1)]).toEqual([1, expect.stringMatching(/last.html is left as it/)]);
  }
  expect(readFileSync(join(cwd, 'last.html'), 'utf8')).toBe(last);
});

test('compare looks at two files, also from a pipe, and claims less of codes', async () => {
  const input = readFileSync(join(cwd, 'd/bill 2.txt'));
  const looked = await iscc(['compare', 'd/bill 1.txt', '-'], { cwd, input });
  expect(looked.lines.slice(-2)).toEqual([
    'Verdict: similar, but not the same',
    '  "120.50" → "99.00"',
  ]);
  const code = 'ISCC:EAASKDNZNYGUUF5A';
  expect((await iscc(['compare', code, code])).lines.at(-1)).toBe('Verdict: very similar content');
  expect((await iscc(['compare', '--json', code, code])).records()).toMatchObject([
    { verdict: 'same content' },
  ]);
});

describeWith('shared', 'images', () => {
  test('that are featureless match only by their bytes', async () => {
    const names = ['uniform-white.png', 'uniform-colour.png', 'size-1x1.png'];
    const run = await dupes(['--json', ...names.map((name) => sharedPath('vectors/images', name))]);
    expect(run).toMatchObject({ status: 0, stdout: '' });
  });
});
