import { readFileSync } from 'node:fs';
import { isccError, seededBytes } from '@iscc-kit/testing';
import { isUtf8 } from '../src/encoding/is-utf8.ts';
import { read, WIDE } from './read.js';

/** Encoded by Python's codecs. */
const LEGACY = JSON.parse(readFileSync(new URL('legacy.json', import.meta.url), 'utf8'));
const guessOf = (name) => [
  { code: 'ENCODING_GUESSED', message: expect.stringContaining(`as ${name}.`) },
];
const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const invalidAt = (offset) =>
  isccError('INVALID_ENCODING', new RegExp(`offset ${offset}\\..*--encoding`));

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
