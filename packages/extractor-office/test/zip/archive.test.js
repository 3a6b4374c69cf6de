import { spawnSync } from 'node:child_process';
import { constants, deflateRawSync } from 'node:zlib';
import office from '@iscc-kit/extractor-office';
import { isccError, temporaryFolder } from '@iscc-kit/testing';
import { docx, epub, odf, page, paragraph, pptx, xlsx, zipOf } from './build.js';
import { inputFile, read } from './read.js';

const sniff = (bytes, extension) => office.sniff(inputFile(bytes, extension));
const word = docx(paragraph('a'));
const book = epub(['a'], { 'book/a': page('a') });
const DOCUMENTS = Object.entries({
  docx: word,
  pptx: pptx({ a: '' }),
  xlsx: xlsx({ a: '' }),
  odt: odf('text', ''),
  odp: odf('presentation', ''),
  ods: odf('spreadsheet', ''),
  epub: book,
});
const withMain = (changes) =>
  zipOf({ ...word, 'word/document.xml': { content: word['word/document.xml'], ...changes } });

describe('detection', () => {
  test('the main entry asks the readers of all containers', async () => {
    expect(await office.sniff(inputFile(zipOf(word)))).toBe(office.extensions.docx);
    expect(await office.sniff(inputFile(Buffer.from('{\\rtf1 a}')))).toBe('application/rtf');
    expect(office.mediaTypes).toContain('application/msword');
  });

  test.each(DOCUMENTS)('%s goes by content, in any order of entries', async (extension, parts) => {
    const reversed = Object.fromEntries(Object.entries(parts).toReversed());
    expect(await sniff(zipOf(reversed), 'docm')).toBe(office.extensions[extension]);
  });

  test.each([
    ['docm', 'ms-word.document.macroEnabled'],
    ['dotm', 'ms-word.template.macroEnabledTemplate'],
    ['dotx', 'openxmlformats-officedocument.wordprocessingml.template'],
    ['xlsm', 'ms-excel.sheet.macroEnabled'],
    ['xltm', 'ms-excel.template.macroEnabled'],
    ['ppsx', 'openxmlformats-officedocument.presentationml.slideshow'],
    ['pptm', 'ms-powerpoint.presentation.macroEnabled'],
  ])('%s is told by its content type', async (extension, type) => {
    const types = `<Types><Override ContentType="application/vnd.${type}.main+xml"/></Types>`;
    expect(await sniff(zipOf({ '[Content_Types].xml': types }))).toBe(office.extensions[extension]);
  });

  test.each([
    { 'a.txt': 'a' },
    { 'a.docx': zipOf(word) },
    odf('graphics', ''),
    { '[Content_Types].xml': '<Types/>' },
  ])('another ZIP is left alone (%#)', async (parts) => {
    expect(await sniff(zipOf(parts))).toBeUndefined();
    expect(await sniff(zipOf(parts).subarray(0, -30))).toBeUndefined();
  });
});

describe('damage', () => {
  test.each(DOCUMENTS)('a cut-off %s without an extension is damaged', (_, parts) =>
    expect(read(zipOf(parts).subarray(0, -30))).rejects.toEqual(
      isccError('FILE_DAMAGED', /cut off/),
    ),
  );

  test('a cut-off ZIP is claimed by its extension', async () =>
    expect(await sniff(zipOf({ a: 'a' }).subarray(0, 40), 'odt')).toBe(office.extensions.odt));

  test.each([
    [{ crc: 1 }, 'FILE_DAMAGED', /checksum/],
    [{ size: 9 }, 'FILE_DAMAGED', /larger than its stated size/],
    [{ method: 14 }, 'UNSUPPORTED', /method 14/],
    [{ flags: 1 }, 'FILE_ENCRYPTED', /password/],
  ])('an entry with %j is refused', (changes, code, message) =>
    expect(read(withMain(changes))).rejects.toEqual(isccError(code, message)),
  );

  test('a changed byte gives the same text or an IsccError', async () => {
    const bytes = zipOf(word, { zip64: true });
    expect((await read(bytes)).words).toBe('a');
    const outcomes = new Set();
    for (let at = 0; at < bytes.length; at += 3) {
      const changed = Buffer.from(bytes);
      changed[at] ^= 0x81;
      outcomes.add(
        await read(changed, { extension: 'docx' }).then(
          ({ words }) => words,
          ({ name }) => name,
        ),
      );
    }
    expect(outcomes).toEqual(new Set(['a', 'IsccError']));
  });
});

describe('encryption', () => {
  const encrypted = (algorithm, uri) =>
    zipOf({
      ...book,
      'META-INF/encryption.xml': `<encryption><EncryptionMethod Algorithm="${algorithm}"/><CipherReference URI="${uri}"/></encryption>`,
    });

  test('OpenDocument with a password', () => {
    const parts = odf('text', '', {
      'content.xml': 'noise',
      'META-INF/manifest.xml': '<manifest><encryption-data/></manifest>',
    });
    return expect(read(zipOf(parts))).rejects.toEqual(isccError('FILE_ENCRYPTED', /password/));
  });

  test('DRM is refused, and font obfuscation is not', async () => {
    await expect(
      read(encrypted('http://www.w3.org/2001/04/xmlenc#aes128-cbc', 'book/a')),
    ).rejects.toEqual(isccError('FILE_ENCRYPTED', /DRM/));
    expect((await read(encrypted('http://www.idpf.org/2008/embedding', 'book/font'))).words).toBe(
      'a',
    );
  });
});

describe('with a heap of 96 MiB', () => {
  const script = `
    import { readFileSync } from 'node:fs';
    import { extract } from ${JSON.stringify(new URL('read.js', import.meta.url).href)};
    for (const path of process.argv.slice(1)) {
      try {
        let length = 0;
        const { content } = await extract(readFileSync(path));
        for await (const piece of content.text) length += piece.length;
        console.log(length);
      } catch (error) {
        console.log(error.code, error.message);
      }
    }`;
  const limit = (name) => new RegExp(`^LIMIT_EXCEEDED .*"${name}"`);
  const repeated = (rows) =>
    odf(
      'spreadsheet',
      `<table:table-row table:number-rows-repeated="${rows}"><text:p>${'a'.repeat(999)}</text:p></table:table-row>`,
    );
  const entities = Array.from(
    { length: 10 },
    (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`,
  );
  // Blocks that end in a flush can be repeated.
  const spaces = (megabytes) => {
    const block = deflateRawSync(Buffer.alloc(1e6, ' '), { finishFlush: constants.Z_FULL_FLUSH });
    return Buffer.concat([...Array(megabytes).fill(block), deflateRawSync('')]);
  };

  const cases = [
    [
      'many entries',
      () => ({ ...word, ...Array.from({ length: 100_001 }, () => '') }),
      limit('archiveEntries'),
    ],
    [
      'a large part',
      () => docx('', { 'word/document.xml': { content: 'a', size: 2 ** 31 } }),
      limit('expandedBytes'),
    ],
    [
      'a page that is listed often is read once',
      () => epub(Array(2000).fill('a'), { 'book/a': 'a'.repeat(1e6) }),
      /^1000001$/,
    ],
    [
      'a false size',
      () => docx('', { 'word/document.xml': { content: ' ', packed: spaces(200), size: 1e6 } }),
      /^FILE_DAMAGED .*stated size/,
    ],
    [
      'a string that is shared often',
      () =>
        xlsx(
          { a: '<c t="s"><v>0</v></c>'.repeat(2000) },
          { strings: `<si><t>${'a'.repeat(1e6)}</t></si>` },
        ),
      limit('expandedBytes'),
    ],
    ['too many repeats', () => repeated(1e9), limit('expandedBytes')],
    ['repeats within the limit', () => repeated(300_000), /^300000000$/],
    ['deep nesting', () => docx('<w:p>'.repeat(1e6)), limit('xmlDepth')],
    [
      'entities',
      () =>
        docx('', {
          'word/document.xml': `<!DOCTYPE a [<!ENTITY e0 "aaaa">${entities.join('')}]>${docx(paragraph('&e10;'))['word/document.xml']}`,
        }),
      limit('xmlEntityCharacters'),
    ],
  ];

  // One process reads them all. If it crashes, the first case without an outcome is the cause.
  const outcomes = new Map();
  beforeAll(() => {
    const files = Object.fromEntries(cases.map(([name, build]) => [name, zipOf(build())]));
    const names = Object.keys(files);
    const { stdout } = spawnSync(
      process.execPath,
      ['--max-old-space-size=96', '--input-type=module', '-e', script, ...names],
      { cwd: temporaryFolder(files), encoding: 'utf8' },
    );
    for (const [at, line] of stdout.split('\n').entries()) outcomes.set(names[at], line);
  });

  test.each(cases)('%s', (name, _, expected) => expect(outcomes.get(name)).toMatch(expected));
});
