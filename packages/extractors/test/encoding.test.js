import { readFileSync } from 'node:fs';
import { isccError, seededBytes } from '@iscc-kit/testing';
import { isUtf8 } from '../dist/encoding/is-utf8.js';
import { read, WIDE } from './read.js';

/** Encoded by Python's codecs. */
const LEGACY = JSON.parse(readFileSync(new URL('legacy.json', import.meta.url), 'utf8'));
const guessOf = (name) => [
  { code: 'ENCODING_GUESSED', message: expect.stringContaining(`as ${name}.`) },
];
const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const invalidAt = (offset) =>
  isccError('INVALID_ENCODING', new RegExp(`offset ${offset}\\..*the option "encoding"`));

describe.each(LEGACY)('$encoding', ({ encoding, text, hex }) => {
  const bytes = Buffer.from(hex, 'hex');

  test('is guessed, with a warning', async () => {
    expect(await read(bytes, '')).toMatchObject({ text, warnings: guessOf(encoding) });
  });

  test('can be named or declared', async () => {
    expect(await read(bytes, 'txt', { encoding, pieceSize: 3 })).toMatchObject({
      text,
      warnings: [],
    });
    const html = bytesOf(`<meta charset="${encoding}"><p>`, bytes);
    expect(await read(html, 'html')).toMatchObject({ words: text, warnings: [] });
    const xml = bytesOf(`<?xml version="1.0" encoding="${encoding}"?><a>`, bytes, '</a>');
    expect(await read(xml, 'xml')).toMatchObject({ words: text, warnings: [] });
  });

  test.each(Object.entries(WIDE))('its text is read in %s', async (name, encode) => {
    const marked = await read(encode(`\ufeff${text}😀`), '', { pieceSize: 7 });
    expect(marked).toMatchObject({ text: `${text}😀`, warnings: [] });
    expect(await read(encode(text), '')).toMatchObject({ text, warnings: guessOf(name) });
  });
});

test.each([
  'Café',
  'naïve résumé',
  'It’s “fine”',
  'Müller, Peña and Sørensen',
  '£5 at 20°C',
  'São João',
])('a few Western characters are windows-1252: %s', async (text) => {
  const bytes = Buffer.from(
    text.replace('’', '\x92').replace('“', '\x93').replace('”', '\x94'),
    'latin1',
  );
  expect(await read(bytes, 'txt')).toMatchObject({ text, warnings: guessOf('windows-1252') });
});

// Encoded by Python's codecs.
test.each([
  ['name,city\nИван Петров,Москва\n', '6e616d652c636974790ac8e2e0ed20cfe5f2f0eee22ccceef1eae2e00a'],
  ['Привет', 'cff0e8e2e5f2'],
  ['СЧЁТ ОПЛАЧЕН', 'd1d7a8d220cecfcbc0d7c5cd'],
  ['Добрый день', 'e4cfc2d2d9ca20c4c5ced8'],
  ['Отчёт за май', '8ee2e7f1e220a7a020aca0a9'],
  ['Київ і Львів', 'ebc9a7d720a620ecd8d7a6d7'],
  ['Добрый день', 'a7a5a7e0a7d2a7e2a7eda7db20a7d5a7d6a7dfa7ee'],
  ['你好', 'c4e3bac3'],
  ['姓名,城市\n张伟,北京\n', 'd0d5c3fb2cb3c7cad00ad5c5ceb02cb1b1bea90a'],
  ['今天的报告', 'bdf1ccecb5c4b1a8b8e6'],
  ['謝謝你的幫忙', 'c1c2c1c2a741aabac0b0a6a3'],
  ['감사합니다', 'b0a8bbe7c7d5b4cfb4d9'],
  ['이름,도시\n김민수,서울\n', 'c0ccb8a72cb5b5bdc30ab1e8b9cebcf62cbcadbfef0a'],
  ['東京都', '938c8b9e9373'],
  ['ありがとう', 'a4a2a4eaa4aca4c8a4a6'],
  ['Καλημέρα', 'cae1ebe7ecddf1e1'],
  ['שלום עולם', 'f9ece5ed20f2e5eced'],
  ['صباح الخير', 'd5c8c7cd20c7e1ceedd1'],
  ['สวัสดีครับ', 'cac7d1cab4d5a4c3d1ba'],
  ['Dziękuję bardzo', '447a69ea6b756aea20626172647a6f'],
  ['Teşekkür ederim', '5465fe656b6bfc722065646572696d'],
  ['Grüße aus Köln', '477281e16520617573204b946c6e'],
  [
    'It was late—and cold—but we didn’t stop—not once.',
    '497420776173206c61746597616e6420636f6c6497627574207765206469646e92742073746f70976e6f74206f6e63652e',
  ],
])('a short text is guessed by its letters: %j', async (text, hex) => {
  const warnings = [{ code: 'ENCODING_GUESSED' }];
  expect(await read(Buffer.from(hex, 'hex'), 'txt')).toMatchObject({ text, warnings });
});

test('a word that is repeated is no more evidence than one', async () => {
  const text = 'It is a naïve plan. '.repeat(40);
  expect((await read(Buffer.from(text, 'latin1'), 'txt')).text).toBe(text);
});

test('the whole file decides, not its head', async () => {
  const start = 'Plain words. '.repeat(85_000);
  const { text, warnings } = await read(bytesOf(start, Buffer.from('Un café.', 'latin1')), 'txt');
  expect(text.slice(start.length)).toBe('Un café.');
  expect(warnings).toEqual(guessOf('windows-1252'));
});

test.each([1, 2, 3, 5, 4099])('UTF-8 may be cut into pieces of %i bytes', async (pieceSize) => {
  const text = 'é€😀a'.repeat(6600);
  expect(await read(text, 'txt', { pieceSize })).toMatchObject({ text, warnings: [] });
});

test.each([
  ['a stray byte', bytesOf('Café ', [0x92], ' au lait'), 6],
  ['a cut-off end', bytesOf('Гавань', [0xd0]), 12],
  ['a mixture', bytesOf('Café ', Buffer.from('été déjà', 'latin1')), 6],
  ['a byte order mark', bytesOf('\ufeffCaf', [0xe9], ' au lait'), 6],
  ['a broken character across two steps', bytesOf('é'.repeat(32_767), 'a', [0xe2], 'bc'), 65_535],
  ['a lone surrogate', WIDE['utf-16le']('\ufeffab\ud800cd'), 6],
  ['a cut-off UTF-32 unit', bytesOf(WIDE['utf-32be']('\ufeffab'), [0]), 12],
])('damaged Unicode is refused with its offset: %s', async (_, bytes, offset) => {
  await expect(read(bytes, 'txt')).rejects.toEqual(invalidAt(offset));
});

test('the bytes beat a declaration, and the user beats both', async () => {
  const utf8 = '<meta charset=iso-8859-1><p>Café';
  expect(await read(utf8, 'html')).toMatchObject({ words: 'Café', warnings: guessOf('utf-8') });
  expect((await read(utf8, 'html', { encoding: 'cp1252' })).words).toBe('CafÃ©');
  const latin = Buffer.from('<meta charset=utf-8><p>Café', 'latin1');
  expect(await read(latin, 'html')).toMatchObject({
    words: 'Café',
    warnings: guessOf('windows-1252'),
  });
  await expect(read(latin, 'html', { encoding: 'utf8' })).rejects.toEqual(invalidAt(26));
  expect((await read('<meta charset=latin1><p>Tea', 'html')).warnings).toEqual([]);
});

test('binary data named .txt has no text', async () => {
  for (const bytes of [seededBytes('junk', 4000), Buffer.alloc(100)]) {
    expect(await read(bytes, 'txt')).toMatchObject({
      text: '',
      warnings: [{ code: 'NO_CONTENT' }],
    });
  }
});

test('the option "encoding" takes labels and code page names', async () => {
  const decode = async (bytes, encoding) => (await read(bytes, 'txt', { encoding })).text;
  expect(await decode(Buffer.of(0x80, 0x93, 0x9f), 'CP1252')).toBe('€“Ÿ');
  expect(await decode(Buffer.of(0x82, 0xa0), 'cp932')).toBe('あ');
  expect(await decode(Buffer.of(0x41, 0x82), 'cp437')).toBe('Aé');
  expect(await decode(Buffer.of(0xfe, 0xff, 0, 0x41), 'UTF-16')).toBe('A');
  await expect(decode(Buffer.of(0x82), 'sjis')).rejects.toEqual(isccError('INVALID_ENCODING'));
  await expect(read('a', 'txt', { encoding: 'klingon' })).rejects.toEqual(
    isccError('INVALID_ARGUMENT', /klingon/),
  );
});

test("the browsers' UTF-8 check", () => {
  expect([Buffer.from('é😀'), Buffer.of(0xc3), Buffer.of(0xed, 0xa0, 0x80)].map(isUtf8)).toEqual([
    true,
    false,
    false,
  ]);
});
