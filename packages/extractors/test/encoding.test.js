import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { isccError, seededBytes } from '@iscc-kit/testing';
import { isUtf8 } from '../dist/encoding/is-utf8.js';
import { read, WIDE } from './read.js';

/** Encoded by Python's codecs. */
const LEGACY = JSON.parse(readFileSync(new URL('legacy.json', import.meta.url), 'utf8'));
const guessOf = (name) => [
  expect.objectContaining({
    code: 'ENCODING_GUESSED',
    reason: expect.stringContaining(`as ${name}.`),
    option: 'encoding',
  }),
];
const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const invalidAt = (offset) =>
  isccError('INVALID_ENCODING', new RegExp(`offset ${offset}\\..*the option "encoding"`));

describe.each(LEGACY)('$encoding', ({ encoding, text, hex }) => {
  const bytes = Buffer.from(hex, 'hex');

  test('is guessed, with a warning', async () => {
    expect(await read(bytes, '')).toMatchObject({ text, encoding, warnings: guessOf(encoding) });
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
    // Without a mark, UTF-16 shows only by the zero bytes of its ASCII characters.
    const numbered = `1. ${text}\n`;
    expect(await read(encode(numbered), '')).toMatchObject({
      text: numbered,
      warnings: guessOf(name),
    });
  });
});

test('UTF-8 with a stray byte near its start is not read without a warning', async () => {
  const { warnings } = await read(bytesOf('Café ', [0x92], ' au lait'), 'txt');
  expect(warnings).toMatchObject([{ code: 'ENCODING_GUESSED' }]);
});

test('UTF-8, also with the colours of a terminal, does not load jschardet', () => {
  const hook = `export const resolve = (name, context, next) =>
    name === 'jschardet' ? Promise.reject(new Error('loaded')) : next(name, context)`;
  const program = `
    import { register } from 'node:module';
    register("data:text/javascript,${encodeURIComponent(hook)}");
    const { read } = await import('${new URL('read.js', import.meta.url)}');
    for (const bytes of ['Café \\x1b[31mred', Buffer.from('Café noir', 'latin1')])
      console.log(await read(bytes, '').then(({ encoding }) => encoding, ({ cause, message }) => cause?.message ?? message));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program]);
  expect(String(output)).toBe('utf-8\nloaded\n');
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
  ['a stray byte far from its start', bytesOf('é'.repeat(70_000), [0x92], ' au lait'), 140_000],
  ['a cut-off end', bytesOf('Гавань', [0xd0]), 12],
  ['a byte order mark', bytesOf('\ufeffCaf', [0xe9], ' au lait'), 6],
  ['a broken character across two steps', bytesOf('é'.repeat(32_767), 'a', [0xe2], 'bc'), 65_535],
  ['a lone surrogate', WIDE['utf-16le']('\ufeffab\ud800cd'), 6],
  ['a cut-off UTF-32 unit', bytesOf(WIDE['utf-32be']('\ufeffab'), [0, 1]), 12],
])('damaged Unicode is refused with its offset: %s', async (_, bytes, offset) => {
  await expect(read(bytes, 'txt')).rejects.toEqual(invalidAt(offset));
});

test('the bytes beat a declaration, and the user beats both', async () => {
  const utf8 = '<meta charset=iso-8859-1><p>Café';
  expect(await read(utf8, 'html')).toMatchObject({ words: 'Café', warnings: guessOf('utf-8') });
  expect((await read(utf8, 'html', { encoding: 'cp1252' })).words).toBe('CafÃ©');
  const latin = Buffer.from(
    '<meta charset=utf-8><p>Un café à la crème, et très chaud, pour le garçon.',
    'latin1',
  );
  expect(await read(latin, 'html')).toMatchObject({
    words: 'Un café à la crème, et très chaud, pour le garçon.',
    warnings: guessOf('windows-1252'),
  });
  await expect(read(latin, 'html', { encoding: 'utf8' })).rejects.toEqual(invalidAt(29));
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
