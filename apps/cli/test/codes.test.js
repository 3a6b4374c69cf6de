import { fromSequence, parse } from '@iscc-kit/codec';
import { mixedCode } from '@iscc-kit/mixed';
import { describeWith, readSharedJson, sharedPath, temporaryFolder } from '@iscc-kit/testing';
import { iscc } from './run.js';

const HELLO_TEXT = 'ISCC:EAASKDNZNYGUUF5A';
const cwd = temporaryFolder({ 'a.txt': 'Hello World', 'b.txt': 'HELLO,\r\nWORLD!', empty: '' });

describe('explain', () => {
  test('reads a code that was pasted without quotes', async () => {
    expect((await iscc(['explain', 'ISCC:', 'eaaskdnznyguuf5a'])).stdout).toMatch(
      /Text-Code.*\n {2}CONTENT-TEXT-V0-64-250db96e0d4a17a0/,
    );
  });

  test.each([
    ['ISCC:KUAIDB3ZZIEFLT66HBGC7UEMMJC3W', 'iso', ['Data-Code', 'Instance-Code']],
    ['CCDFPFc87MhdT-CTWAGYJ9HZGj1', 'v1', ['Meta-Code', 'Text-Code']],
    ['01DMVP7TH9DS4', 'draft', ['Meta-Code']],
  ])('%s as JSON', async (code, edition, names) => {
    const units = names.map((name) => ({ name }));
    expect((await iscc(['explain', '--json', code])).records()).toMatchObject([{ edition, units }]);
  });

  test('says that silence matches unrelated recordings', async () => {
    expect((await iscc(['explain', 'ISCC:EIASK3PZO4SW36LX'])).stdout).toMatch(/silence.*unrelated/);
  });

  test('says what is wrong with a code', async () => {
    const errors = [expect.stringMatching(/"1" at position 7/)];
    expect(await iscc(['explain', 'ISCC:E1'])).toMatchObject({ status: 1, stdout: '', errors });
  });
});

describe('compare', () => {
  test('shows distances, differing bits and a verdict', async () => {
    const { stdout, status } = await iscc(['compare', 'a.txt', 'b.txt'], { cwd });
    expect(status).toBe(0);
    const [, distance, grid] = /Data-Code +different: (\d+) of 256 bits differ([\sx.]+)/.exec(
      stdout,
    );
    expect(grid.match(/x/g)).toHaveLength(Number(distance));
    expect(stdout).toMatch(
      /Verdict: similar, but not the same\n {2}"Hello World" → "HELLO, WORLD!"\n$/,
    );
  });

  test.each([
    [['ISCC:', 'EAASKDNZNYGUUF5A'], 'iso'],
    [['CT7A4zpmccuEv'], 'v1'],
  ])('a file takes the edition of %j', async (code, edition) => {
    const [result] = (await iscc(['compare', '--json', 'a.txt', ...code], { cwd })).records();
    expect(result).toMatchObject({ edition, units: [{ subType: 'TEXT', bits: 64 }] });
  });

  test.each([
    [[HELLO_TEXT, 'CT7A4zpmccuEv'], 1, /two editions/],
    [[HELLO_TEXT, 'absent.txt'], 1, /absent.txt: There is no such file/],
    [[HELLO_TEXT, 'EAASKDNZNYGUU'], 1, /no such file, and .*announces 64 bits/],
    [[HELLO_TEXT], 2, /two files or codes/],
  ])('refuses %j', async (args, status, message) => {
    const errors = [expect.stringMatching(message)];
    expect(await iscc(['compare', ...args], { cwd })).toMatchObject({ status, stdout: '', errors });
  });
});

describe('gen', () => {
  test('--mixed mixes the Content-Codes, and gives none if a file lacks one', async () => {
    expect((await iscc(['--mixed', '--json', 'a.txt', 'b.txt'], { cwd })).records()).toMatchObject([
      { paths: ['a.txt', 'b.txt'], ...mixedCode([HELLO_TEXT, HELLO_TEXT]) },
    ]);
    expect(await iscc(['--mixed', 'a.txt', 'b.txt', 'empty'], { cwd })).toMatchObject({
      status: 1,
      stdout: '',
    });
  });

  test('--granular adds features', async () => {
    const [{ features }] = (await iscc(['--granular', '--json', 'a.txt'], { cwd })).records();
    const simprint = Buffer.from(
      parse('EADSKDNZNYGUUF5AMFEJLZ5P66CP5YKCOA3X7F36RWE4CIRCBTUWXYY').body,
    );
    expect(features).toMatchObject([{ simprints: [simprint.toString('base64url')], sizes: [11] }]);
  });

  test('--edition draft gives the Meta-ID', async () => {
    const args = [
      '--edition',
      'draft',
      '--title',
      'The Silent River',
      '--creators',
      'Ada Marsh',
      'a.txt',
    ];
    expect(await iscc(args, { cwd })).toMatchObject({
      stdout: '019MTCLTHOCS4  a.txt\n',
      stderr: '',
    });
  });
});

describeWith('shared', 'soft-binding', () => {
  const bind = async (path) =>
    (await iscc(['soft-binding', '--json', sharedPath(path)])).records()[0];
  const typesOf = async (path) =>
    fromSequence(Uint8Array.from((await bind(path)).data.blocks[0].value)).map(
      (unit) => parse(unit).mainType,
    );

  test("is iscc-sdk's", async () => {
    const { stdout } = await iscc(['soft-binding', sharedPath('samples/image/demo.jpg')]);
    expect(stdout).toMatch(/^000768e375c7a3d936bc[\da-f]{240}c5592ae2dc97\n$/);
    const blocks = [{ scope: {}, value: [...Buffer.from(stdout.trim(), 'hex')] }];
    expect(await bind('samples/image/demo.jpg')).toEqual({
      label: 'c2pa.soft-binding',
      created: true,
      data: {
        alg: 'io.iscc.v0',
        blocks,
        bindingMetadata: {
          'io.iscc.generator': { name: 'iscc-kit', version: expect.stringMatching(/^\d+\./) },
        },
      },
    });
  });

  test('leaves out a name from the file name, and a featureless image', async () => {
    expect(readSharedJson('vectors/images/expected.json')['uniform-white.png'].featureless).toBe(
      true,
    );
    expect(await typesOf('vectors/images/rgb.png')).toEqual(['CONTENT', 'DATA', 'INSTANCE']);
    expect(await typesOf('vectors/images/uniform-white.png')).toEqual(['DATA', 'INSTANCE']);
  });
});

describe('a code as it is pasted', () => {
  const cwd = temporaryFolder({ 'a.txt': 'Hello World' });
  const verdictOn = async (...words) =>
    JSON.parse((await iscc(['compare', '--json', ...words, 'a.txt'], { cwd })).stdout).verdict;

  test('is found in groups, in a sentence and in a line of output', async () => {
    const line = (await iscc(['a.txt'], { cwd })).stdout;
    const [code] = line.split(' ');
    for (const words of [code.match(/.{1,5}/g), [`It is "${code}".`], [line]])
      expect(await verdictOn(...words)).toBe('identical');
    expect(await verdictOn(`${code.slice(0, 40)}…`)).toBe('same content');
  });

  test('is not looked for in a path', async () => {
    expect(
      (await iscc(['compare', 'my scans/ISCC:EAASKDNZNYGUUF5A (1).json', 'a.txt'], { cwd })).stderr,
    ).toContain('no such file');
  });
});
