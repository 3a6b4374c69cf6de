import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { compose } from '@iscc-kit/codec';
import {
  describeWith,
  readSharedJson,
  seededBytes,
  sharedPath,
  temporaryFolder,
} from '@iscc-kit/testing';
import { iscc } from './run.js';

const NAMES = ['a', 'b) = (c', 'new\nline\\'];
const files = () =>
  temporaryFolder(Object.fromEntries(NAMES.map((name) => [name, seededBytes(name, 300_000)])));

describeWith('shared', 'writing', () => {
  const { data, instance } = readSharedJson('samples/expected.json')['image/demo.jpg'];
  test.each([
    [[], `${compose([data, instance])} *demo.jpg`],
    [['--wide'], `${compose([data, instance], { wide: true })} *demo.jpg`],
    [['--tag'], `ISCC-SUM (demo.jpg) = ${compose([data, instance])}`],
  ])('%j', async (flags, line) => {
    expect(
      (await iscc(['sum', ...flags, 'demo.jpg'], { cwd: sharedPath('samples/image') })).lines,
    ).toEqual([line]);
  });
});

test('with no path it reads standard input', async () => {
  expect((await iscc(['sum'], { input: '' })).lines).toEqual([
    `${compose(['GAASL4F2WZY7KBXB', 'IAA26E2JXH27TING'])} *-`,
  ]);
});

const listed = files();
const list =
  (await iscc(['sum', '.'], { cwd: listed })).stdout +
  (await iscc(['sum', '--tag', '--wide', '.'], { cwd: listed })).stdout;

describe('--check', () => {
  const cwd = listed;

  test.each([
    ['as written', list],
    ['with a BOM and CRLF', `\ufeff${list.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff# comment\n\n${list}`, 'utf16le')],
  ])('reads both forms and widths %s', async (_, input) => {
    const run = await iscc(['sum', '--check'], { cwd, input });
    expect(run).toMatchObject({ status: 0, stderr: '' });
    expect(run.lines.filter((line) => line.endsWith(': OK'))).toHaveLength(6);
  });

  test('says how similar a changed file still is', async () => {
    const options = { cwd: files(), input: list };
    appendFileSync(join(options.cwd, 'a'), '!');
    rmSync(join(options.cwd, NAMES[1]));
    const run = await iscc(['sum', '--check', '--quiet'], options);
    expect(run.status).toBe(1);
    expect(run.lines).toEqual(
      [64, 128].flatMap((bits) => [
        expect.stringMatching(
          `^./a: FAILED \\(data nearly the same.*: \\d of ${bits} bits differ\\)$`,
        ),
        './b) = (c: FAILED open or read',
      ]),
    );
    expect(await iscc(['sum', '-c', '--status'], options)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: '',
    });
    expect((await iscc(['sum', '-cq', '--ignore-missing'], options)).lines).toHaveLength(2);
  });

  test.each([
    ['a broken line', `${list}ISCC:KUAID *a\n`, /line 7: .*not a valid ISCC/],
    ['an empty list', '', /no checksum lines/],
  ])('fails for %s', async (_, input, message) => {
    const errors = [expect.stringMatching(message)];
    expect(await iscc(['sum', '--check'], { cwd, input })).toMatchObject({ status: 1, errors });
  });
});
