import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { temporaryFolder } from '@iscc-kit/testing';
import { zipOf } from '@iscc-kit/testing/archives';
import { prose } from './catalog-commands.js';
import { iscc } from './run.js';

const [ONE, TWO, THREE] = ['one', 'two', 'three'].map((seed) => prose(seed, 2000));
const row = (text, end = '\n') => `{ "text":${JSON.stringify(text)} , "n":1.0}${end}`;
const ROWS = [
  row(ONE, '\r\n'),
  row(TWO),
  '\n',
  row(`${ONE.toUpperCase()} more`),
  row('Hi'),
  row('Hi'),
  '{"id":7}\n',
  row(THREE, ''),
];
const without = (...lines) => ROWS.filter((_, at) => !lines.includes(at + 1)).join('');

function folderWith(files) {
  const cwd = temporaryFolder({ 'a.jsonl': ROWS.join(''), 'two.txt': TWO, ...files });
  const run = (args, input) => iscc(args, { cwd, input });
  return {
    run,
    filter: (args, input) => run(['filter', '--jobs', '1', ...args], input),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
  };
}

test('--drop-similar copies the other rows byte for byte, from a file, gzip or standard input', async () => {
  const { filter, read } = folderWith({
    'a.gz': gzipSync(ROWS.join('')),
    'a.zip': zipOf({ rows: ROWS.join('') }),
  });
  const expected = {
    status: 0,
    stdout: without(4),
    stderr:
      'iscc: 7 rows: 6 kept (1 with no text, 2 with too little text to match), 1 dropped (1 similar, 0 listed).\n',
  };
  expect(await filter(['a.jsonl', '--drop-similar', '--dropped', 'out'])).toMatchObject(expected);
  expect(JSON.parse(read('out'))).toMatchObject({
    line: 4,
    matched: { line: 1, bits: 256 },
    row: JSON.parse(ROWS[3]),
  });
  expect(await filter(['a.zip!/rows', '--drop-similar'])).toMatchObject(expected);
  expect((await filter(['a.zip!/rows', '--drop-similar', '--dropped', 'a.zip'])).status).toBe(2);
  expect(await filter(['a.gz', '--drop-similar'])).toMatchObject(expected);
  expect(await filter(['--drop-similar'], gzipSync(ROWS.join('')))).toMatchObject(expected);
});

test('rows of several blocks keep their order and their numbers', async () => {
  const rows = Array.from({ length: 1800 }, (_, at) => row(prose(`row ${at % 1500}`, 2000)));
  const { run, read } = folderWith({ 'a.jsonl': rows.join('') });
  const { stdout } = await run([
    'filter',
    'a.jsonl',
    '--jobs',
    '2',
    '--drop-similar',
    '--dropped',
    'out',
  ]);
  expect(stdout).toBe(rows.slice(0, 1500).join(''));
  const pairs = read('out')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map(({ line, matched }) => [line, matched.line]);
  expect(pairs).toEqual(Array.from({ length: 300 }, (_, at) => [1501 + at, 1 + at]));
});

test('--drop-codes takes codes in any spelling, the output of iscc, and a catalog', async () => {
  const { run, filter, read } = folderWith({ 'two.zip': zipOf({ 'two.txt': TWO }) });
  const { stdout: line } = await run(['two.txt']);
  const [code] = line.split(' ');
  await run(['catalog', 'add', 'two.txt', '--jobs', '1', '--catalog', 'c.sqlite']);
  const lists = [
    line,
    `# Opt-outs\r\n\r\n${code.toLowerCase()}\r\n`,
    `"${code.slice(5)}","Two"`,
    Buffer.from(`\ufeff${line}`, 'utf16le'),
    (await run(['--json', '--bits', '256', 'two.txt', 'absent'])).stdout,
    (await run(['--json', '--parts', 'two.zip'])).stdout,
    (await run(['catalog', 'export', '--catalog', 'c.sqlite'])).stdout,
  ];
  for (const list of lists)
    expect((await filter(['a.jsonl', '--drop-codes', '-'], list)).stdout).toBe(without(2));
  expect(
    (await filter(['a.jsonl', '--drop-codes', 'c.sqlite', '--drop-similar', '--dropped', 'out']))
      .stdout,
  ).toBe(without(2, 4));
  expect(JSON.parse(read('out').split('\n')[0]).matched).toMatchObject({
    path: expect.stringMatching(/two\.txt$/),
    distance: 0,
  });
});

test.each([
  ['ISCC:EAASKDNZNYGUUF5A\nnonsense', /list: Line 2: /],
  ['ISCC:EAASKDNZNYGUUF5A,ISCC:EAA5WRJQLAYBE3X4', /several codes/],
  ['CTiesaXaMqbbU', /list: Line 1: .*another edition/],
  ['ISCC:EEA4GQZQTY6J5DTH', /no Text-Code/],
  ['', /no Text-Code/],
])('the list %j is an error, and no row is copied', async (list, message) => {
  expect(await folderWith({ list }).filter(['a.jsonl', '--drop-codes', 'list'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test.each([
  ['a row that is no JSON', `${row(ONE)}{cut\n`, /Line 2 .* not valid JSON/],
  ['rows with another field', '{"body":"x"}\n', /--text-field/],
])('%s is kept, and the run fails', async (_, input, message) => {
  expect(await folderWith({}).filter(['--drop-similar'], input)).toMatchObject({
    status: 1,
    stdout: input,
    stderr: expect.stringMatching(message),
  });
});

test('a cut gzip fails after its whole rows, and UTF-16 at once', async () => {
  const { filter } = folderWith({});
  expect(await filter(['--drop-similar'], gzipSync(ROWS.join('')).subarray(0, -100))).toMatchObject(
    { status: 1, stdout: without(4, 8), stderr: expect.stringMatching(/cut off/) },
  );
  expect(await filter(['--drop-similar'], Buffer.from(row(ONE), 'utf16le'))).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/UTF-16/),
  });
});

test('--dropped overwrites no input, and no record for want of one', async () => {
  const { filter, read } = folderWith({ out: 'earlier' });
  expect((await filter(['a.jsonl', '--drop-similar', '--dropped', './a.jsonl'])).status).toBe(2);
  expect((await filter(['absent', '--drop-similar', '--dropped', 'out'])).status).toBe(1);
  expect([read('a.jsonl'), read('out')]).toEqual([ROWS.join(''), 'earlier']);
});
