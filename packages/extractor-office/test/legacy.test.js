import { textCode } from '@iscc-kit/text';
import { describeWith, isccError, readShared, readSharedJson } from '@iscc-kit/testing';
import { checkCorruption, compoundOf, extract, fixture, sniff } from './legacy-files.js';
import { join, u16, u32, wide, words, wordsOf } from './legacy-files.js';

const TYPES = {
  doc: 'application/msword',
  xls: 'application/vnd.ms-excel',
  ppt: 'application/vnd.ms-powerpoint',
};
const refusal = (bytes, extension, limits) => extract(bytes, extension, limits).catch((e) => e);

describeWith('shared', 'the shared files', () => {
  const expected = readSharedJson('samples/expected.json');
  const report = readSharedJson('vectors/documents/expected.json');

  test.each(['doc', 'ppt', 'rtf'])('demo.%s', async (extension) => {
    const { content, metadata } = await extract(readShared(`samples/text/demo.${extension}`));
    expect(textCode(content.text).iscc).toBe(expected[`text/demo.${extension}`].content);
    expect(metadata).toMatchObject({ name: 'title from metadata', creator: 'titusz' });
  });

  test('demo.xls has the text of demo.xlsx', async () => {
    const result = await extract(readShared('samples/text/demo.xls'));
    const { content } = await extract(readShared('samples/text/demo.xlsx'));
    let text = '';
    for await (const part of content.text) text += part;
    expect(wordsOf(result)).toMatch(/^Sheet1 ISCC Test Document/);
    expect(textCode(result.content.text, { bits: 256 })).toEqual(textCode(text, { bits: 256 }));
    expect(result.metadata.name).toBe('title from metadata');
  });

  test.each(['doc', 'rtf'])('report.%s', async (extension) => {
    const { content, metadata } = await extract(
      readShared(`vectors/documents/report.${extension}`),
    );
    const { iscc, characters } = report;
    expect(textCode(content.text, { bits: 256 })).toEqual({ iscc, characters });
    expect(metadata.name).toBe(report.title);
  });
});

describe('files that LibreOffice saved', () => {
  const TEXT =
    'One Footnote two three Endnote link hidden Before Box after Drawn First Second too Item ' +
    '漢字 Гавань 港𠮷 “cœur” €40 مرفأ';
  test.each([
    ['doc', TEXT],
    // LibreOffice writes no text for grouped shapes in RTF.
    ['rtf', TEXT.replace('First Second ', '')],
    ['xls', 'Tides Гавань -7 1.25 3.14159 25.6% 2024-02-29 -14 ab #DIV/0! TRUE noted 港 last Box'],
    ['ppt', 'Title Outline Гавань 港 Notes a1 b1 a2 b2 Last'],
  ])('%s gives its text and properties', async (extension, text) => {
    const result = await extract(fixture(extension));
    expect(wordsOf(result)).toBe(text);
    expect(result.warnings).toEqual([]);
    // Their Comments property is "Über tides", which is no description.
    expect(result.metadata).toEqual({ name: 'Гавань 港', meta: 'data:text/plain,x' });
  });

  test.each(Object.keys(TYPES))('%s is known by content, also when cut off', async (extension) => {
    const bytes = fixture(extension);
    expect(await sniff(bytes, 'txt')).toBe(TYPES[extension]);
    for (const length of [8, 600, bytes.length >> 1, bytes.length - 512]) {
      expect(await refusal(bytes.subarray(0, length))).toEqual(isccError('FILE_DAMAGED'));
    }
  });
});

/** A Word file from pieces of `[bytes, characters, formatting change]`, stored in reverse. */
function docOf(pieces, { version = 0xc1, flags = 0, streams } = {}) {
  let main = join(u16(0xa5ec, version, 0, 0, 0, flags), Buffer.alloc(1012));
  const rows = pieces.toReversed().map(([bytes, characters, change = 0]) => {
    const offset = bytes.length === characters ? 0x40000000 + main.length * 2 : main.length;
    main = join(main, bytes);
    return join(u16(0), u32(offset), u16(change));
  });
  let length = 0;
  const ends = pieces.map(([, characters]) => (length += characters));
  const pieceTable = join(u32(0, ...ends), rows.toReversed());
  const table = join([[1, 3, 0, 0, 8, 1, 2]], u32(pieceTable.length), pieceTable);
  main.writeUInt32LE(length, 76);
  main.writeUInt32LE(table.length, 422);
  return compoundOf({ WordDocument: main, '0Table': table, ...streams });
}
const piece = (text, change) => [wide(text), text.length, change];

describe('DOC', () => {
  test("a fast save's pieces are read in order, without the deleted ones", async () => {
    const narrow = [Buffer.from('c\x9cur ', 'latin1'), 5];
    const pieces = [narrow, piece('gone ', 1), piece('gone too ', 0x182), piece('мир')];
    expect(await words(docOf(pieces))).toBe('cœur мир');
  });

  test.each([
    ['a \x13IF \x13REF x\x14inner\x15 = 1\x14result\x15 b', 'a result b'],
    ['a \x13XE "entry"\x15b', 'a b'],
    ['a \x13never closed', 'a never closed'],
  ])('fields: %j', async (text, expected) => {
    expect(await words(docOf([piece(text)]))).toBe(expected);
  });

  test('a text of 4 million characters is read whole', async () => {
    const text = 'Гавань 港 '.repeat(450_000);
    expect((await extract(docOf([piece(text)]))).content.text === text).toBe(true);
  });

  const withSummary = (codePage, title) => {
    const set = join(u32(0, 2, 1, 24, 2, 32, 2, codePage, 0x1e), title);
    const summary = join(u16(0xfffe), Buffer.alloc(22), u32(1, 0, 0, 0, 0, 48), set);
    return docOf([piece('body')], { streams: { '\x05SummaryInformation': summary } });
  };

  test.each([
    [1251, 'ece8f000', 'мир'],
    [932, '8d600000', '港'],
    [10000, '8e000000', 'é'],
  ])('a title in code page %i', async (codePage, hex, name) => {
    const { metadata } = await extract(
      withSummary(codePage, join(u32(4), Buffer.from(hex, 'hex'))),
    );
    expect(metadata).toEqual({ name });
  });

  test.each([
    ['a false length', 1252, u32(2 ** 31)],
    ['an unknown code page', 7, u32(4, 0xe9e9)],
    ['invalid bytes', 65001, u32(4, 0xe9e9)],
  ])('a title with %s costs only itself', async (_, codePage, title) => {
    expect(await extract(withSummary(codePage, title))).toMatchObject({
      content: { text: 'body' },
      warnings: [{ code: 'METADATA_SKIPPED' }],
    });
  });
});

const biff = (type, ...body) => join(u16(type, join(body).length), body);
const BOF = biff(0x809, u16(0x600, 5));

function xlsOf(globals, cells) {
  const front = (start) => join(BOF, globals, biff(0x85, u32(start), u16(0, 0)), biff(0x0a));
  return compoundOf({ Workbook: join(front(front(0).length), BOF, cells, biff(0x0a)) });
}
const sharedCell = (row, index) => biff(0xfd, u16(row, 0, 0), u32(index));

describe('XLS', () => {
  test('a string may change its width between records, and carry a phonetic guide', async () => {
    const strings = [
      biff(0xfc, u32(2, 2), u16(5), [12], u16(1), u32(6), 'ab'),
      biff(0x3c, [1], wide('мир'), u32(0), 'pho'),
      biff(0x3c, 'net', u16(4), [0], 'next'),
    ];
    expect(await words(xlsOf(strings, [sharedCell(1, 1), sharedCell(0, 0)]))).toBe('abмир next');
  });

  test("a chart's copy of the cells doesn't count, and doesn't end the sheet", async () => {
    const label = (text) => biff(0x204, u16(0, 0, 0, text.length), [0], text);
    expect(await words(xlsOf([], [BOF, label('copy'), biff(0x0a), label('cell')]))).toBe('cell');
  });

  test('an overlong number format, which each cell would repeat, is damage', async () => {
    const format = biff(0x41e, u16(164, 256), [0], '0'.repeat(256));
    expect(await refusal(xlsOf(format, []))).toEqual(isccError('FILE_DAMAGED', /number format/));
  });

  test('numbers and texts are shown by their format, and a built-in one needs no record', async () => {
    const code = '0.00;0.00;0;"to "@';
    const globals = [
      biff(0x41e, u16(164, code.length), [0], code),
      biff(0x41e, u16(9, 50), [0], '0%'),
      biff(0xe0, u16(0, 164)),
      biff(0xe0, u16(0, 9)),
    ];
    const number = (row, style) =>
      biff(0x203, u16(row, 0, style), Buffer.from(Float64Array.of(1.005).buffer));
    const label = biff(0x204, u16(2, 0, 0, 3), [0], 'sea');
    expect(await words(xlsOf(globals, [number(0, 0), number(1, 1), label]))).toBe(
      '1.01 101% to sea',
    );
  });

  test('one string in many cells counts against the limit', async () => {
    const strings = biff(0xfc, u32(1, 1), u16(5000), [0], 'x'.repeat(5000));
    const bytes = xlsOf(strings, Array(100).fill(sharedCell(0, 0)));
    const error = await refusal(bytes, 'xls', { expandedBytes: 100_000 });
    expect(error).toEqual(isccError('LIMIT_EXCEEDED', /expandedBytes/));
  });
});

const record = (type, ...body) => join(u16(0, type), u32(join(body).length), body);
const slideOf = (box) =>
  record(0x3ee, record(0x40c, record(0xf002, record(0xf003, record(0xf004, record(0xf00d, box))))));
const currentUser = (edit, token = 0xe391c05f) => record(0xff6, u32(20, token, edit));

/** A presentation from saves, each of which has records by persist id. The document's is 1. */
function pptOf(saves, { loop = false } = {}) {
  let stream = Buffer.alloc(0);
  let edit = 0;
  const append = (bytes) => (stream = join(stream, bytes)).length - bytes.length;
  for (const save of saves) {
    const rows = Object.entries(save).map(([id, bytes]) =>
      u32(2 ** 20 + Number(id), append(bytes)),
    );
    const directory = append(record(0x1772, ...rows));
    edit = append(record(0xff5, u32(0, 0, loop ? stream.length : edit, directory, 1, 0, 0)));
  }
  return compoundOf({ 'PowerPoint Document': stream, 'Current User': currentUser(edit) });
}

describe('PPT', () => {
  const slide = (text) => slideOf(record(0xfa0, wide(text)));
  const listed = (id) => record(0x3f3, u32(id, 0, 0, 256 + id, 0));
  const documentOf = (...list) => record(0x3e8, record(0xff0, ...list));
  const first = {
    1: documentOf(listed(2), listed(3), listed(4)),
    2: slide('old'),
    3: slide('removed'),
    4: slide('kept'),
  };

  test('only the last save counts, in its order', async () => {
    const second = { 1: documentOf(listed(4), listed(2)), 2: slide('new') };
    expect(await words(pptOf([first, second]))).toBe('kept new');
  });

  test('a shape may refer to text in the outline', async () => {
    const document = documentOf(listed(2), record(0xf9f), record(0xf9f), record(0xfa8, 'outline'));
    expect(await words(pptOf([{ 1: document, 2: slideOf(record(0xf9e, u32(1))) }]))).toBe(
      'outline',
    );
  });

  test('saves in a loop are damage', async () => {
    expect(await refusal(pptOf([first], { loop: true }))).toEqual(
      isccError('FILE_DAMAGED', /loop/),
    );
  });
});

describe('refusals', () => {
  const some = u32(1, 2);
  const presentation = (user) => compoundOf({ 'PowerPoint Document': some, 'Current User': user });

  test.each([
    ['DOC', docOf([piece('x')], { flags: 0x100 })],
    ['XLS', xlsOf(biff(0x2f, u16(1)), [])],
    ['PPT', presentation(currentUser(0, 0xf3d1c4df))],
    ['OOXML', compoundOf({ EncryptionInfo: some, EncryptedPackage: some })],
  ])('%s with a password', async (_, bytes) => {
    expect(await refusal(bytes)).toEqual(isccError('FILE_ENCRYPTED', /password/));
  });

  test.each([
    ['Word 6', docOf([piece('x')], { version: 101 })],
    ['Word 6', compoundOf({ WordDocument: join(u16(0xa699, 104), Buffer.alloc(60)) })],
    ['Word 1 and 2', u16(0xa5db, 45), 'doc'],
    ['WordPerfect', u16(0x57ff, 0x4350, 16, 0), 'doc'],
    ['Excel 5', compoundOf({ Book: some })],
    ['Excel 2', biff(0x409, u16(0, 16, 0)), 'xls'],
    ['PowerPoint 4', compoundOf({ PP40: some })],
  ])('%s is too old', async (...[name, bytes, extension]) => {
    expect(await refusal(bytes, extension)).toEqual(isccError('UNSUPPORTED', name));
  });

  test("another program's compound file is left alone", async () => {
    expect(await sniff(compoundOf({ VisioDocument: some }))).toBeUndefined();
    expect(await sniff(compoundOf({ Catalog: some }).subarray(0, 600), 'msi')).toBeUndefined();
  });

  test('a loop of sectors and a false length are damage', async () => {
    const looped = docOf([piece('x'.repeat(3000))]);
    const tooLong = Buffer.from(looped);
    looped.writeUInt32LE(0, looped.length - 512 + 4);
    tooLong.writeUInt32LE(0xfffffff0, tooLong.indexOf(wide('WordDocument')) + 120);
    expect(await refusal(looped)).toEqual(isccError('FILE_DAMAGED', /loop/));
    expect(await refusal(tooLong)).toEqual(isccError('FILE_DAMAGED', /ends early/));
  });

  test.each(Object.keys(TYPES))('a corrupted %s gives a result or an IsccError', async (type) => {
    await expect(checkCorruption(fixture(type), type)).resolves.toBeUndefined();
  });
});
