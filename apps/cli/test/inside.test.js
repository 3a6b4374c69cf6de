import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { repositoryRoot, runWithMemoryCap, seededBytes, temporaryFolder } from '@iscc-kit/testing';
import { tarOf, warcOf, zipOf } from '@iscc-kit/testing/archives';
import { deflated, pdfOf, showing, stream } from '@iscc-kit/testing/pdf';
import { docx, paragraph } from '../../../packages/extractor-office/test/zip/build.js';
import { prose } from './catalog-commands.js';
import { BIN, iscc } from './run.js';

const sample = (name) => readFileSync(join(repositoryRoot, 'samples', name));
const [JPEG, PNG] = [sample('harbour-small.jpg'), sample('harbour.png')];
const TEXT = prose('inside', 2000);
const DOCX = zipOf(docx(paragraph(TEXT), { 'word/media/image1.jpg': JPEG }));

async function run(files, ...args) {
  const cwd = temporaryFolder(files);
  return { cwd, ...(await iscc([...args, '--jobs', '1'], { cwd })) };
}
const recordsOf = async (files, ...args) => (await run(files, '--json', ...args)).records();
const pathsOf = (records) =>
  records.map(({ path, error }) => (error ? `${path} ${error.code}` : path));
const codesOf = ({ iscc: code, datahash, mediatype }) => ({ code, datahash, mediatype });

test('each part follows its file, has the record of the file that it is, and can be named', async () => {
  const tar = tarOf([
    ['./b.zip', zipOf({ 'Bu\u0308ro/a.docx': DOCX })],
    ['../c.txt', TEXT],
  ]);
  const files = { 'a.tar': tar, 'a.docx': DOCX, 'image1.jpg': JPEG, 'c.txt': TEXT };
  const { cwd, records, stderr } = await run(files, '--json', '--inside', 'a.tar');
  const paths = [
    'a.tar',
    'a.tar!/b.zip',
    'a.tar!/b.zip!/Büro/a.docx',
    'a.tar!/b.zip!/Büro/a.docx!/word/media/image1.jpg',
    'a.tar!/../c.txt',
  ];
  expect([pathsOf(records()), stderr]).toEqual([paths, '']);
  expect(readdirSync(cwd)).toHaveLength(4);

  const alone = await recordsOf(files, 'a.tar', 'a.docx', 'image1.jpg', 'c.txt');
  expect(records().toSpliced(1, 1).map(codesOf)).toEqual(alone.map(codesOf));
  expect((await recordsOf(files, ...paths)).map(codesOf)).toEqual(records().map(codesOf));
  expect(pathsOf(await recordsOf(files, 'a.tar!/none', 'c.txt!/1'))).toEqual([
    'a.tar!/none FILE_NOT_FOUND',
    'c.txt!/1 FILE_NOT_FOUND',
  ]);

  const [nested] = await recordsOf(files, '--parts', 'a.tar');
  expect(nested.parts).toMatchObject([
    { part: 'b.zip', parts: [{ part: 'Büro/a.docx', parts: [{ iscc: alone[2].iscc }] }] },
    { iscc: alone[3].iscc },
  ]);
});

test('standard input, and more parts than wait in memory, keep their order', async () => {
  const members = Array.from({ length: 100 }, (_, at) => [`${at}.txt`, `Text ${at}`]);
  const cwd = temporaryFolder({ 'a.tar': tarOf(members) });
  const { paths } = await iscc(['--inside', '--jobs', '2', '-', 'a.tar', 'a.tar'], {
    cwd,
    input: tarOf(members),
  });
  expect(paths()).toEqual(
    ['-', 'a.tar', 'a.tar'].flatMap((file) => [
      file,
      ...members.map(([name]) => `${file}!/${name}`),
    ]),
  );
});

test('parts of one name, and a name with the separator in it, can each be named', async () => {
  const files = {
    'a.tar': tarOf([
      ['a.txt', 'one'],
      ['a.txt', 'two'],
      ['Wow!/b.txt', 'three'],
    ]),
    'Wow!/c.txt': 'real',
  };
  const [, ...parts] = await recordsOf(files, '--inside', 'a.tar');
  expect(pathsOf(parts)).toEqual(['a.tar!/a.txt', 'a.tar!/a (2).txt', 'a.tar!/Wow%21/b.txt']);
  const named = await recordsOf(files, ...pathsOf(parts), 'Wow!/c.txt');
  expect(named.map(({ filesize, name }) => `${name} ${filesize}`)).toEqual([
    'a 3',
    'a 3',
    'b 5',
    'c 4',
  ]);
  expect(named[1].datahash).toBe(parts[1].datahash);
});

test('a bad part costs only itself, and a cut archive fails after its whole parts', async () => {
  const inner = zipOf({ 'a.txt': TEXT, 'b.txt': TEXT }).subarray(0, -200);
  const tar = tarOf([
    ['bad.jpg', JPEG.subarray(0, 20)],
    ['cut.zip', inner],
    ['last.txt', TEXT],
  ]);
  const { status, records, stderr } = await run(
    { 'a.tar': tar.subarray(0, -1024) },
    '--json',
    '--inside',
    'a.tar',
  );
  expect(pathsOf(records())).toEqual([
    'a.tar',
    'a.tar!/bad.jpg FILE_DAMAGED',
    'a.tar!/cut.zip',
    'a.tar!/cut.zip!/a.txt',
    'a.tar!/cut.zip FILE_DAMAGED',
    'a.tar!/last.txt',
    'a.tar FILE_DAMAGED',
  ]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('error: a.tar!/bad.jpg: ')]);
});

test("a PDF's JPEG keeps its bytes, another picture its pixels, and an attachment its name", async () => {
  const image = (entries) => `/Subtype /Image /BitsPerComponent 8 ${entries}`;
  const grey = seededBytes('grey', 64 * 48);
  const draws = stream(`${showing(`(${TEXT.slice(0, 40)})`)} /A Do /B Do`);
  const pdf = pdfOf([draws, draws], {
    resources: '/XObject << /A 9 0 R /B 10 0 R >>',
    catalog:
      '/Names << /EmbeddedFiles << /Names [(n.txt) << /Type /Filespec /F (n.txt) /EF << /F 11 0 R >> >>] >> >>',
    more: [
      stream(
        `${JPEG.toString('hex')}>`,
        image('/Width 240 /Height 160 /ColorSpace /DeviceRGB /Filter [/ASCIIHexDecode /DCTDecode]'),
      ),
      stream(grey.toString('latin1'), image('/Width 64 /Height 48 /ColorSpace /DeviceGray')),
      deflated(TEXT),
    ],
  });
  const files = {
    'a.pdf': pdf,
    'a.jpg': JPEG,
    'a.pgm': Buffer.concat([Buffer.from('P5 64 48 255\n'), grey]),
    'n.txt': TEXT,
  };
  const [, ...parts] = await recordsOf(files, '--inside', '--bits', '256', 'a.pdf');
  const [jpeg, pixels, note] = await recordsOf(files, '--bits', '256', 'a.jpg', 'a.pgm', 'n.txt');
  expect(pathsOf(parts)).toEqual(['a.pdf!/page-1-1.jpg', 'a.pdf!/page-1-2.png', 'a.pdf!/n.txt']);
  expect([parts[0].datahash, parts[1].units[1], parts[2].iscc]).toEqual([
    jpeg.datahash,
    pixels.units[1],
    note.iscc,
  ]);
});

test('the pictures and attachments of mail, a mailbox, HTML and RTF', async () => {
  const page = `<!doctype html><p>Hello<img src="data:image/png;base64,${PNG.toString('base64')}">`;
  const mail = `From: a@example.org\nSubject: S\nMIME-Version: 1.0\nContent-Type: multipart/mixed; boundary=b\n\n--b\nContent-Type: text/html\n\n${page}\n--b\nContent-Type: image/jpeg; name="=?utf-8?Q?K=C3=BCste.jpg?="\nContent-Transfer-Encoding: base64\n\n${JPEG.toString('base64')}\n--b--\n`;
  const files = {
    'a.eml': mail,
    'a.mbox': `From a Thu Jan  1 00:00:00 2026\n${mail}\n`.repeat(2),
    'a.html': page,
    'a.rtf': `{\\rtf1 Hello{\\pict\\jpegblip ${JPEG.toString('hex')}}}`,
  };
  const records = await recordsOf(files, '--inside', ...Object.keys(files));
  const pictures = records.filter(({ mode }) => mode === 'image');
  expect(pictures.map(({ path, filesize }) => [path, filesize])).toEqual([
    ...['a.eml', 'a.mbox!/1.eml', 'a.mbox!/2.eml'].flatMap((path) => [
      [`${path}!/picture-1.png`, PNG.length],
      [`${path}!/Küste.jpg`, JPEG.length],
    ]),
    ['a.html!/picture-1.png', PNG.length],
    ['a.rtf!/picture-1.jpg', JPEG.length],
  ]);
});

test('an attachment is read in the charset that its mail states', async () => {
  const mail =
    'From: a@example.org\nSubject: S\nContent-Type: multipart/mixed; boundary=b\n\n--b\n\nHello\n--b\nContent-Type: text/plain; charset=iso-8859-2; name=a.txt\n\n\xa3\xf3d\xbc\n--b--\n';
  const files = { 'a.eml': Buffer.from(mail, 'latin1'), 'a.txt': 'Łódź' };
  const [attached, saved] = await recordsOf(files, 'a.eml!/./a.txt', 'a.txt');
  expect([attached.units[1], attached.warnings]).toEqual([saved.units[1], undefined]);
});

test('dupes does not match an archive with its own part', async () => {
  const files = {
    'a.jpg': sample('balloons.jpg'),
    'a.tar': tarOf([['a.jpg', sample('balloons.jpg')]]),
  };
  const groups = (await run(files, 'dupes', '.', '--inside', '--json', '--no-cache')).records();
  expect(groups.map(({ kind, files: { length } }) => [kind, length])).toEqual([['identical', 2]]);
});

test('a row has the codes of a file of its text, and a response is read by its own type', async () => {
  const rows = `\ufeff${JSON.stringify({ text: TEXT, a: { b: 'Hello World' } })}\r\n\r\n{"text":7}\r\n{cut`;
  const warc = warcOf([
    [
      'https://example.org/',
      'Content-Type: text/html; charset=iso-8859-5',
      Buffer.from('<b>\xbc\xd8\xe0</b>', 'latin1'),
    ],
  ]);
  const files = {
    'a.jsonl': rows,
    'a.json.gz': gzipSync(rows),
    'a.warc': warc,
    'a.txt': TEXT,
    'b.txt': 'Мир',
  };
  const [text, peace] = await recordsOf(files, 'a.txt', 'b.txt');
  const found = await recordsOf(files, '--inside', 'a.jsonl', 'a.warc', 'a.json.gz');
  expect(pathsOf(found).slice(0, 9)).toEqual([
    'a.jsonl',
    'a.jsonl!/1',
    'a.jsonl!/3 UNSUPPORTED',
    'a.jsonl!/4 FILE_DAMAGED',
    'a.warc',
    'a.warc!/https://example.org/',
    'a.json.gz',
    'a.json.gz!/a.json',
    'a.json.gz!/a.json!/1',
  ]);
  expect([found[1].units.slice(1), found[5].units[0]]).toEqual([
    text.units.slice(1),
    peace.units[1],
  ]);
  const [other] = await recordsOf(files, '--text-field', 'a.b', 'a.jsonl!/1');
  expect(other.units[1]).toBe('ISCC:EAASKDNZNYGUUF5A');
});

test("a stranger's extractor has parts, and its format on ZIP stays its own", async () => {
  const plugin = `export default { kind: 'extractor', name: 'own', contract: 1, mediaTypes: ['x/own'], extensions: { own: 'x/own' },
    extract: async () => ({ content: { mode: 'text', text: 'Cover' },
      parts: () => [{ name: 'a.txt', async *stream() { yield Buffer.from('Hello '); yield Buffer.from('World'); } }] }) };`;
  const records = await recordsOf(
    { 'a.own': zipOf({ x: 'y' }), 'own.mjs': plugin },
    '--inside',
    '--plugin',
    './own.mjs',
    'a.own',
  );
  expect(records.map(({ path, units }) => [path, units[1]])[1]).toEqual([
    'a.own!/a.txt',
    'ISCC:EAASKDNZNYGUUF5A',
  ]);
});

test('a part that crashes its worker costs only itself', async () => {
  const plugin = `export default { kind: 'extractor', name: 'crash', contract: 1, mediaTypes: ['x/crash'],
    extensions: { crash: 'x/crash' }, extract: () => process.kill(process.pid, 'SIGKILL') };`;
  const zip = zipOf({ 'a.txt': 'a', 'b.crash': 'b', 'c.txt': 'c' });
  const files = {
    'a.tar': tarOf([
      ['first.txt', 'x'],
      ['b.zip', zip],
      ['d.crash', 'd'],
      ['last.txt', 'x'],
    ]),
    'crash.mjs': plugin,
  };
  const records = await recordsOf(files, '--inside', '--plugin', './crash.mjs', 'a.tar');
  expect(records.map(({ part, error }) => [part, error?.code].join(' ').trim())).toEqual([
    '',
    'first.txt',
    'b.zip',
    'b.zip!/a.txt',
    'b.zip!/b.crash PLUGIN_FAILED',
    'b.zip!/c.txt',
    'd.crash PLUGIN_FAILED',
    'last.txt',
  ]);
  expect(records.at(-1).units).toEqual(records[1].units.with(0, expect.any(String)));
});

describe('bombs are refused under a memory cap', () => {
  const zeros = Buffer.alloc(2 ** 24);
  const nest = (depth, width) =>
    depth === 0
      ? zipOf({})
      : zipOf(
          Object.fromEntries(
            Array(width)
              .fill(nest(depth - 1, width))
              .map((zip, at) => [`${at}.zip`, zip]),
          ),
        );

  test.each([
    [
      'gzip of zeros',
      () => Buffer.concat(Array(256).fill(gzipSync(zeros, { level: 9 }))),
      'expansionRatio',
    ],
    [
      'a ZIP that states 4 GB',
      () => zipOf({ a: { content: 'x', size: 4e9, packed: deflateRawSync(zeros) } }),
      'expansionRatio',
    ],
    ['ZIPs within ZIPs, many', () => nest(6, 8), 'expansionRatio'],
    ['ZIPs within ZIPs, deep', () => nest(12, 1), 'partDepth'],
  ])('%s', (_, make, limit) => {
    const cwd = temporaryFolder({ bomb: make() });
    const { status, stderr } = runWithMemoryCap(
      600,
      [BIN, '--inside', '--units', 'instance', 'bomb'],
      { cwd, stdio: ['ignore', 'ignore', 'pipe'] },
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining(`--limit ${limit}=N`)]);
  });
});

test('dupes shows parts, never lists one, and lets no file go for one', async () => {
  const files = {
    'd/box.zip': zipOf({ 'best.png': PNG, 'a.txt': TEXT, 'b.txt': TEXT, 'c.txt': prose('c') }),
    'd/small.jpg': JPEG,
    'd/a.txt': TEXT,
    'd/c.txt': prose('c'),
    'd/c2.txt': prose('c'),
  };
  for (const flags of [[], ['--identical']]) {
    const { records } = await run(
      files,
      'dupes',
      'd',
      '--inside',
      '--json',
      '--no-cache',
      ...flags,
    );
    const all = records().flatMap((group) => group.files);
    expect(all.filter(({ keep }) => !keep).map(({ path }) => path)).toEqual(['d/c2.txt']);
    expect(all.filter(({ keepReason }) => keepReason === 'part')).toHaveLength(
      flags.length > 0 ? 3 : 4,
    );
    expect(records().some(({ kind }) => kind === 'same content')).toBe(flags.length === 0);
  }
  expect(
    (await run(files, 'dupes', 'd', '--inside', '--redundant', 'same', '--no-cache')).lines,
  ).toEqual(['d/c2.txt']);
});

describe('a URL', () => {
  const ROUTES = {
    '/K%C3%BCste.jpg': (response) => response.end(JPEG),
    '/moved': (response) => response.writeHead(302, { location: '/K%C3%BCste.jpg' }).end(),
    '/get': (response) =>
      response
        .setHeader('content-disposition', 'attachment; filename="a.zip"')
        .end(zipOf({ 'a.txt': TEXT })),
    '/b.zip': (response) => response.end(zipOf({ 'Küste.jpg': JPEG })),
    '/page': (response) =>
      response.setHeader('content-type', 'text/html').end('Hello <x>World</x>'),
    '/cut': (response) =>
      response.writeHead(200, { 'content-length': 9 }).write('abc', () => response.destroy()),
    '/slow': (response) => response.write('abc'),
  };
  const server = createServer(({ url }, response) =>
    (ROUTES[url] ?? ((one) => one.writeHead(404).end()))(response),
  );
  const at = (path) => `http://127.0.0.1:${server.address().port}${path}`;
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => server.close().closeAllConnections());

  test('gets the record of the saved file', async () => {
    const records = await recordsOf(
      { 'Küste.jpg': JPEG },
      '--inside',
      'Küste.jpg',
      ...['/K%C3%BCste.jpg', '/moved', '/page', '/get'].map(at),
    );
    expect(records.slice(1, 3).map(codesOf)).toEqual([codesOf(records[0]), codesOf(records[0])]);
    expect(records.slice(3)).toMatchObject([
      { units: expect.arrayContaining(['ISCC:EAASKDNZNYGUUF5A']) },
      { filename: 'a.zip' },
      { path: at('/get!/a.txt') },
    ]);
  });

  test('leads to a part', async () => {
    const [saved, part] = await recordsOf(
      { 'Küste.jpg': JPEG },
      'Küste.jpg',
      at('/b.zip!/Küste.jpg'),
    );
    expect(codesOf(part)).toEqual(codesOf(saved));
  });

  test.each([
    ['/none', [], 'FILE_NOT_FOUND'],
    ['/cut', [], 'FILE_UNREADABLE'],
    ['/moved', ['--limit', 'downloadBytes=100'], 'LIMIT_EXCEEDED'],
    ['/slow', ['--limit', 'downloadBytes=2'], 'LIMIT_EXCEEDED'],
    ['/slow', ['--limit', 'seconds=0.2'], 'LIMIT_EXCEEDED'],
  ])('%s %j fails', async (path, flags, code) => {
    expect(pathsOf(await recordsOf({}, ...flags, at(path)))).toEqual([`${at(path)} ${code}`]);
  });
});
