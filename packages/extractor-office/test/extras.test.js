import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { extract, fixture } from './legacy-files.js';
import { docx, epub, ODF, odf, page, paragraph, zipOf } from './zip/build.js';

/** Each extra as its name and its text or bytes. `input` is a file, or the parts of an archive. */
async function extrasOf(input, extension, limits) {
  const bytes =
    typeof input === 'string' || Buffer.isBuffer(input) ? Buffer.from(input) : zipOf(input);
  const all = [];
  for await (const extra of (await extract(bytes, extension, limits)).extras())
    all.push([extra.what ?? 'picture', extra.text ?? Buffer.from(extra.bytes).toString('latin1')]);
  return all;
}

const picturesOf = async (...args) =>
  (await extrasOf(...args)).flatMap(([what, bytes]) => (what === 'picture' ? bytes : []));

const word = (more) => docx(paragraph('Words'), more);
const core = (xml) => word({ 'docProps/core.xml': `<core>${xml}</core>` });
const writer = (meta, more) => odf('text', '<text:p>Words</text:p>', { meta, ...more });
const book = (meta, more) => epub(['a.html'], { meta, 'book/a.html': page('Words'), ...more });
const renamed = (parts, from, to) =>
  Buffer.from(zipOf(parts).toString('latin1').replaceAll(from, to), 'latin1');

describe('a ZIP-based file', () => {
  test('may be packed and ordered in another way, and have entries for folders', async () => {
    // This is too large to be unpacked at once.
    const content = Buffer.alloc(2 ** 22 + 9, 'abcdefg');
    const stored = word({ 'word/': '', film: { content, method: 0, packed: content } });
    const repacked = zipOf(Object.fromEntries(Object.entries(stored).reverse()), { zip64: true });
    expect(await extrasOf(repacked)).toEqual(await extrasOf(word({ film: content })));
  });

  test.each([
    (n) =>
      core(
        `<dcterms:modified xsi:type="dcterms:W3CDTF">202${n}-01-01T10:00:00Z</dcterms:modified>`,
      ),
    (n) => core(`<cp:revision>${n}</cp:revision>`),
    (n) => word({ 'docProps/app.xml': `<Properties><TotalTime>${n}</TotalTime></Properties>` }),
    (n) =>
      writer(`<dc:date>202${n}-01-01</dc:date><meta:editing-cycles>${n}</meta:editing-cycles>`),
    (n) => writer(`<meta:editing-duration>PT${n}M</meta:editing-duration>`),
    (n) => book(`<meta property="dcterms:modified">202${n}-01-01T10:00:00Z</meta>`),
  ])('may have other save times and counters (%#)', async (build) => {
    expect(await extrasOf(build(1))).toEqual(await extrasOf(build(2)));
  });

  /** Puts a byte between the last entry and the directory. */
  function withGap(n) {
    const zip = zipOf(word());
    const directory = zip.readUInt32LE(zip.length - 6);
    zip.writeUInt32LE(directory + 1, zip.length - 6);
    return Buffer.concat([zip.subarray(0, directory), Buffer.of(n), zip.subarray(directory)]);
  }

  test.each([
    ['a style', (n) => word({ 'word/styles.xml': `<styles size="${n}"/>` })],
    ["a part's name", (n) => word({ [`note${n}`]: '' })],
    [
      'a name that is no UTF-8',
      (n) => renamed(word({ 'note#': '' }), 'note#', `note${'\0\xe4\xf6'[n]}`),
    ],
    ['a part whose name looks escaped', (n) => word({ 'a%2520b': `${n}`, 'a%20b': '' })],
    [
      'the first of two parts with one name',
      (n) => renamed(word({ noteA: `${n}`, noteB: '' }), 'noteB', 'noteA'),
    ],
    ['an encrypted part', (n) => word({ note: { content: `${n}`, flags: 1 } })],
    ['a picture', (n) => word({ 'word/media/a.png': `${n}` })],
    ['the author', (n) => core(`<dc:creator>A${n}</dc:creator>`)],
    ['the creation date', (n) => core(`<dcterms:created>202${n}</dcterms:created>`)],
    ['words in the place of a counter', (n) => core(`<cp:revision>draft ${n}</cp:revision>`)],
    ["a book's date", (n) => book(`<dc:date>202${n}</dc:date>`)],
    ['a date in another part', (n) => book('', { 'meta.xml': `<dc:date>202${n}</dc:date>` })],
    ['a comment', (n) => Buffer.concat([zipOf(word()).subarray(0, -2), Buffer.of(1, 0, n)])],
    ['data behind the archive', (n) => Buffer.concat([zipOf(word()), Buffer.of(n)])],
    ['data outside the entries', withGap],
  ])('differs by %s', async (_, build) => {
    expect(await extrasOf(build(1))).not.toEqual(await extrasOf(build(2)));
  });

  test('is its bytes if it unpacks to more than the limit', async () => {
    const zip = zipOf(word({ film: Buffer.alloc(20_000) }));
    const extras = await extrasOf(zip, '', { expandedBytes: 10_000 });
    expect(extras.at(-1)).toEqual(['bytes', zip.toString('latin1')]);
  });
});

const FLAT = (body) =>
  `<office:document ${ODF}><office:body><office:text>${body}</office:text></office:body></office:document>`;
const ENCRYPTED = new URL('encrypted-fixtures/standard.xlsx.gz', import.meta.url);

test.each([
  ['doc', fixture('doc')],
  ['xls', fixture('xls')],
  ['ppt', fixture('ppt')],
  ['rtf', fixture('rtf')],
  ['fodt', Buffer.from(FLAT('<text:p>Words</text:p>'))],
  ['xlsx', gunzipSync(readFileSync(ENCRYPTED))],
])('all bytes count in a file of the type %s that is no ZIP archive', async (extension, bytes) => {
  const extras = await extrasOf(bytes, extension);
  const blocks = extras.filter(([what]) => what === extras.at(-1)[0]).map(([, block]) => block);
  expect(blocks.join('')).toBe(bytes.toString('latin1'));
});

describe('pictures', () => {
  const embedded = `<img src="data:image/png;base64,${btoa('A')}"/>`;

  test.each([
    [
      'docx',
      word({ 'word/media/b.emf': 'B', 'word/media/a.png': 'A', 'docProps/thumbnail.jpeg': 'C' }),
    ],
    [
      'odt',
      writer('', { 'Pictures/a.jpg': 'A', 'Pictures/b.svg': 'B', 'Thumbnails/thumbnail.png': 'C' }),
    ],
    ['epub', book('', { 'book/a.html': page(embedded), 'book/b.gif': 'B', 'book/._b.gif': 'C' })],
    [
      'fodt',
      FLAT(
        ['A', 'B']
          .map(
            (one) =>
              `<draw:image><office:binary-data>${btoa(one)}</office:binary-data></draw:image>`,
          )
          .join(''),
      ),
    ],
    [
      'rtf',
      String.raw`{\rtf1 x{\*\shppict{\pict{\*\blipuid ff}\pngblip 4 1}}{\nonshppict{\pict 43}}{\header{\pict\bin1 B}}}`,
    ],
  ])('of %s are listed, without previews and stand-ins', async (extension, input) => {
    expect(await picturesOf(input, extension)).toEqual(['A', 'B']);
  });
});
