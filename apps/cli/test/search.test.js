import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith } from '@iscc-kit/testing';
import { zipOf } from '@iscc-kit/testing/archives';
import { aboutAt, cropOf, drawn, pgmOf, sceneOf, tuneOf } from '@iscc-kit/testing/scenes';
import { collection, prose } from './catalog-commands.js';
import { iscc } from './run.js';

const CROP = { x: 0, y: 0, width: 0.7, height: 0.7 };
const LICENCE = 'https://creativecommons.org/licenses/by/4.0/';
const novel = prose('novel', 12_000);
const essay = `${prose('before')} ${novel.slice(3000, 7000)} ${prose('after')}`;

let cwd, run;
beforeAll(async () => {
  ({ cwd, run } = collection('delivery/c.sqlite', {
    'works.csv': `path,title,creator,license\nworks/dunes.pgm,=Dunes <b>,Ann,${LICENCE}\nworks/novel.txt,Tides,,`,
    'works/dunes.pgm': pgmOf(drawn(600, 400, sceneOf('dunes'))),
    'works/novel.txt': novel,
    'delivery/box.zip': zipOf({
      'crop.pgm': pgmOf(drawn(420, 280, cropOf(sceneOf('dunes'), CROP))),
      'inner.zip': zipOf({ 'a.txt': prose('a'), 'b.txt': prose('b') }),
    }),
    'delivery/broken.pdf': '%PDF-1.7 and no more',
    'delivery/essay.txt': essay,
    'delivery/own.txt': prose('own'),
    'delivery/unknown.bin': Buffer.from([0, 1, 2, 0, 255, 0]),
  }));
  expect((await run(['register', '--from', 'works.csv'])).status).toBe(0);
});

test('a delivery is searched inside, and ends with what had no match and what was not searched', async () => {
  const { lines, errors, status } = await run(['search', 'delivery']);
  expect(lines).toEqual([
    'delivery/box.zip!/crop.pgm',
    `  region        ${cwd}/works/dunes.pgm`,
    `                "=Dunes <b>"  by Ann  ${LICENCE}`,
    '                in the work: 49% at the top left; in the query: all',
    'delivery/essay.txt',
    `  passage       ${cwd}/works/novel.txt`,
    '                "Tides"',
    expect.stringMatching(/^ +in the work: characters \d+-\d+; in the query: characters \d+-\d+$/),
    expect.stringMatching(/^ +".{70}\.\.\."$/),
    'No match:',
    '  delivery/box.zip!/inner.zip',
    '  delivery/own.txt',
  ]);
  const offset = Number(/query: characters (\d+)/.exec(lines[7])[1]);
  expect(essay.slice(offset, offset + 100)).toContain(lines[8].trim().slice(1, -4));
  expect([status, errors]).toEqual([
    1,
    [
      expect.stringMatching(/error: delivery\/broken.pdf/),
      expect.stringMatching(/warning: delivery\/unknown.bin: No Content-Code/),
      'iscc: 2 files with a match, 2 with none, 2 not read or not fully searched.',
    ],
  ]);
});

test('--json has a line for each match, and --all one for each other result', async () => {
  const matches = (await run(['search', 'delivery', '--json'])).records();
  expect(matches).toMatchObject([
    {
      query: 'delivery/box.zip!/crop.pgm',
      kind: 'passage',
      name: '=Dunes <b>',
      creator: 'Ann',
      license: LICENCE,
      passages: [{ region: aboutAt(CROP) }],
    },
    { query: 'delivery/essay.txt', path: `${cwd}/works/novel.txt` },
  ]);
  expect(JSON.stringify(matches)).not.toMatch(/imagePrints|simprints/);
  expect((await run(['search', 'delivery', '--all'])).records().slice(2)).toMatchObject([
    { status: 'no match', query: 'delivery/box.zip!/inner.zip' },
    { status: 'no match', query: 'delivery/own.txt' },
    { status: 'failed', query: 'delivery/broken.pdf', error: { code: 'FILE_DAMAGED' } },
    { status: 'incomplete', query: 'delivery/unknown.bin', warnings: [{ code: 'UNKNOWN_TYPE' }] },
  ]);
});

test('--csv has a row for each result, and no formula', async () => {
  const { stdout } = await run(['search', 'delivery', '--csv']);
  const rows = stdout.trim().split('\r\n');
  expect(rows.slice(0, 2)).toEqual([
    'query,match,work,title,creator,license,in query,in work,note',
    `delivery/box.zip!/crop.pgm,region,${cwd}/works/dunes.pgm,"'=Dunes <b>",Ann,${LICENCE},all,49% at the top left,`,
  ]);
  expect(rows.slice(2).map((row) => row.split(',')[1])).toEqual([
    'passage',
    'no match',
    'no match',
    'not read',
    'not fully searched',
  ]);
});

test.each([
  [['delivery/essay.txt'], 0, 1],
  [['delivery/own.txt'], 0, 0],
  [['delivery/own.txt', 'delivery/unknown.bin'], 0, 2],
  [['delivery/own.txt', 'missing.txt'], 1, 2],
  [['delivery/essay.txt', 'missing.txt'], 1, 1],
  [['delivery/own.txt', '--catalog', 'missing.sqlite'], 1, 2],
])('%j exits with %i, and with %i under --exit-code', async (args, ...statuses) => {
  const statusOf = async (...flags) =>
    (
      await iscc(['catalog', 'search', '--catalog', 'delivery/c.sqlite', ...args, ...flags], {
        cwd,
      })
    ).status;
  expect([await statusOf(), await statusOf('--exit-code')]).toEqual(statuses);
});

test('standard input is searched inside too', async () => {
  const input = readFileSync(join(cwd, 'delivery/box.zip'));
  const { records } = await run(['search', '-', '--json'], { input });
  expect(records()).toMatchObject([{ query: '-!/crop.pgm' }]);
});

test('--html shows each work beside its use, has no script, and replaces no file of yours', async () => {
  await run(['search', 'delivery', '--html', 'found.html']);
  const html = readFileSync(join(cwd, 'found.html'), 'utf8');
  expect(html).toContain('2 works found in 2 files');
  expect(html).toMatch(/=Dunes &lt;b/);
  expect([/<image /g, /<mark>/g, /<script/g].map((one) => html.match(one)?.length)).toEqual([
    2,
    2,
    undefined,
  ]);
  const [inWork, inQuery] = html.match(/(?<=<mark>)[^<]*/g);
  expect(novel.slice(2500, 7500)).toContain(inWork.slice(0, 200));
  expect(essay.slice(5000, 10_500)).toContain(inQuery.slice(0, 200));
  expect(await run(['search', 'delivery', '--html', 'works.csv'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no earlier report/),
  });
});

describe('"no match" is not said', () => {
  const work = pgmOf(drawn(300, 200, sceneOf('work')));
  async function searched(files, ...args) {
    const own = collection('c.sqlite', { 'work.pgm': work, ...files });
    await own.run(['add', 'work.pgm']);
    if (args[0] === 'linked') symlinkSync('../work.pgm', join(own.cwd, 'linked/link.pgm'));
    const { status, records } = await own.run(['search', ...args, '--all', '--exit-code']);
    return [status, ...records().map((one) => `${one.status} ${one.query}`)];
  }

  test('of what an ignore file or a link hides', async () => {
    const hiding = { 'd/.isccignore': '*.pgm', 'd/copy.pgm': work };
    expect(await searched(hiding, 'd')).toEqual([1, 'found d/copy.pgm']);
    expect(await searched({ 'linked/.isccignore': '' }, 'linked')).toEqual([
      2,
      'failed linked/link.pgm',
    ]);
  });

  test('of a picture with further pages', async () => {
    const pages = Buffer.concat([pgmOf(drawn(300, 200, sceneOf('other'))), work]);
    expect(await searched({ 'pages.pgm': pages }, 'pages.pgm')).toEqual([
      2,
      'incomplete pages.pgm',
    ]);
  });

  test('with status 0, where the catalog has nothing of that edition', async () => {
    expect((await searched({}, 'work.pgm', '--edition', 'v1'))[0]).toBe(2);
  });
});

test("a work's own fields don't pass for those of the search", async () => {
  const own = collection('c.sqlite', {
    'a.txt': novel,
    'works.csv': 'path,title,status,passages,ended\na.txt,Tides,no match,3,2020',
  });
  await own.run(['register', '--from', 'works.csv']);
  const [{ status, passages, ended }] = await own.rows('search', 'a.txt', '--all');
  expect([status, passages, ended]).toEqual(['found', undefined, undefined]);
});

describeWith('ffmpeg', 'a film', () => {
  test.each([
    ['-i a.wav -i b.wav -map 0 -map 1 -c:a mp2 two.mka', 'further audio tracks'],
    ['-i a.wav -i cover.pgm -map 0 -map 1 -c:v mjpeg covered.mp3', 'a cover'],
  ])('or a recording is not fully searched after ffmpeg %s', async (line, omitted) => {
    const own = collection('c.sqlite', {
      'a.wav': tuneOf('a', 0, 10),
      'b.wav': tuneOf('b', 0, 10),
      'cover.pgm': pgmOf(drawn(60, 40, sceneOf('cover'))),
    });
    const args = line.split(' ');
    expect(spawnSync('ffmpeg', args, { cwd: own.cwd }).status).toBe(0);
    await own.run(['add', 'b.wav']);
    expect((await own.run(['search', args.at(-1), 'a.wav', '--all'])).records()).toMatchObject([
      { status: 'no match', query: 'a.wav' },
      {
        status: 'incomplete',
        warnings: [{ message: expect.stringContaining(`has: ${omitted}.`) }],
      },
    ]);
  });

  test('is searched by its soundtrack too', async () => {
    const own = collection('c.sqlite', { 'song.wav': tuneOf('song', 0, 40) });
    const line = '-f lavfi -i life=s=32x32:r=5:seed=1 -ss 20 -i song.wav -t 10 -c:a mp2 film.mkv';
    expect(spawnSync('ffmpeg', line.split(' '), { cwd: own.cwd }).status).toBe(0);
    await own.run(['add', 'song.wav']);
    expect(await own.rows('search', 'film.mkv')).toMatchObject([
      { path: 'song.wav', passages: [{ mode: 'audio', offset: expect.closeTo(20, 0) }] },
    ]);
  });
});
