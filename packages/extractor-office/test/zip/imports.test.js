import { isccError } from '@iscc-kit/testing';
import { docx, links, page, paragraph, part, xlsx, zipOf } from './build.js';
import { read } from './read.js';

const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml';
const CHUNK = '<w:altChunk r:id="chunk.dat"/>';

/** A document with "a", the imported file and "z". */
const importing = (type, content, more) =>
  zipOf(
    docx(paragraph('a') + CHUNK + paragraph('z'), {
      '[Content_Types].xml': `<Types><Default Extension="DAT" ContentType="${type}"/></Types>`,
      'word/_rels/document.xml.rels': links(['aFChunk', 'chunk.dat'], ['aFChunk', 'unused']),
      'word/chunk.dat': content,
      ...more,
    }),
  );

test.each([
  ['HTML', 'text/html', page('<p>Гавань')],
  [
    'HTML in a code page',
    'text/html',
    Buffer.from('<meta charset="windows-1251">\xc3\xe0\xe2\xe0\xed\xfc', 'latin1'),
  ],
  ['XHTML', 'application/xhtml+xml', page('<![CDATA[Гавань]]>')],
  ['text', 'text/plain', 'Гавань'],
  ['text in UTF-16', 'text/plain', Buffer.from('\ufeffГавань', 'utf16le')],
  ['RTF', 'application/rtf', String.raw`{\rtf1\ansicpg1251 \'c3\'e0\'e2\'e0\'ed\'fc}`],
  ['DOCX', DOCX, zipOf(docx(paragraph('Гавань')))],
  ['DOCX under another type', 'application/xml', zipOf(docx(paragraph('Гавань')))],
])('imported %s stands in its place', async (_, type, content) => {
  expect(await read(importing(type, content))).toMatchObject({
    words: 'a Гавань z',
    metadata: { name: 'Title' },
    warnings: [],
  });
});

test('imported MHTML stands in its place', async () => {
  const mhtml = [
    'Subject: Import',
    'MIME-Version: 1.0',
    'Content-Type: multipart/related; type="text/html"; boundary="part"',
    '',
    '--part',
    'Content-Type: text/html; charset="utf-8"',
    'Content-Transfer-Encoding: quoted-printable',
    '',
    page('<p>c=C5=93ur</p>'),
    '--part--',
    '',
  ].join('\r\n');
  expect((await read(importing('message/rfc822', mhtml))).words).toBe('a cœur z');
});

test('an imported page names the package that reads it', async () => {
  await expect(read(importing('text/html', page('b')), { others: [] })).rejects.toMatchObject({
    code: 'UNSUPPORTED',
    remedy: 'Install @iscc-kit/extractors',
  });
});

test('an empty file adds nothing', async () => {
  expect((await read(importing('text/html', ''))).words).toBe('a z');
});

test('a note may import a file', async () => {
  const parts = docx('<w:footnoteReference w:id="1"/>', {
    'word/_rels/document.xml.rels': links(['footnotes', 'notes']),
    'word/notes': part('w:footnotes', `<w:footnote w:id="1">${CHUNK}</w:footnote>`),
    'word/_rels/notes.rels': links(['aFChunk', 'chunk.dat']),
    'word/chunk.dat': String.raw`{\rtf1 note}`,
  });
  expect((await read(zipOf(parts))).words).toBe('note');
});

test("an imported file's warning is the document's", async () => {
  const { warnings } = await read(importing('text/rtf', String.raw`{\rtf1{b}`));
  expect(warnings).toMatchObject([
    { code: 'CONTENT_UNCERTAIN', reason: expect.stringContaining('word/chunk.dat') },
  ]);
});

const nested = (depth) => (depth === 0 ? zipOf(docx('')) : importing(DOCX, nested(depth - 1)));

test.each([
  ['missing', importing('text/html', undefined), 'FILE_DAMAGED', /chunk.dat is missing/],
  ['cut off', importing('text/rtf', String.raw`{\rtf1 b`), 'FILE_DAMAGED', /chunk.dat/],
  ['Word 2003 XML', importing('application/xml', '<a>b</a>'), 'UNSUPPORTED', /application\/xml/],
  ['a workbook', importing(DOCX, zipOf(xlsx({}))), 'UNSUPPORTED', /spreadsheetml/],
  ['nested too deep', nested(17), 'UNSUPPORTED', /16 deep/],
])('an import that is %s is an error', async (_, bytes, code, message) => {
  await expect(read(bytes)).rejects.toEqual(isccError(code, message));
});

test.each([
  ['expandedBytes', 30_000],
  ['archiveEntries', 10],
  ['loadedBytes', 500],
])('imports count toward %s', async (name, limit) => {
  const long = docx(paragraph('b'.repeat(20_000)));
  const options = { limits: { [name]: limit } };
  await expect(read(zipOf(long), options)).resolves.toMatchObject({ warnings: [] });
  await expect(read(importing(DOCX, zipOf(long)), options)).rejects.toEqual(
    isccError('LIMIT_EXCEEDED', name),
  );
});
