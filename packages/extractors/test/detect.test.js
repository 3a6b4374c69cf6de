import { seededBytes } from '@iscc-kit/testing';
import { detect, fileOf, read, WIDE } from './read.js';

const SVG = '<?xml version="1.0"?><!-- a --><!DOCTYPE svg [<!ENTITY a "b">]><svg xmlns="x"/>';

test.each([
  ['text/plain', 'BM is a car', ''],
  ['text/plain', '<?php echo "<html>";', 'php'],
  ['text/plain', '<ann> hello\n<bob> hi', ''],
  ['text/plain', '%!TEX root = main.tex', 'tex'],
  ['text/plain', '\x1b[31mfailed\x1b[0m at ten\0 and again\n', 'log'],
  ['text/plain', WIDE['utf-16le']('\ufeffNot a sound'), ''],
  ['text/markdown', '<p align="center">Hi</p>', 'md'],
  ['text/html', '\ufeff<!doctype html><p>Hi', 'txt'],
  ['text/html', WIDE['utf-16be']('<html><p>Hi'), 'doc'],
  ['text/html', '<p>Hi', ''],
  ['application/xhtml+xml', '<?xml version="1.0"?><html/>', 'xml'],
  ['application/xml', '<?xml version="1.0"?><a/>', 'rss'],
  ['application/xml', '<note>Hi</note>\n', ''],
  ['application/json', '{}', 'json'],
  ['text/csv', 'a,b', 'csv'],
  ['image/svg+xml', SVG, 'xml'],
  ['image/svg+xml', '<svg></svg>', 'txt'],
  ['application/rtf', '{\\rtf1 Hi}', 'txt'],
  ['application/pdf', '%PDF-1.4\n', 'txt'],
  ['application/postscript', '%!PS-Adobe-3.0\n', ''],
  ['image/gif', 'GIF89a\x01\0\x01\0\0\0\0', 'txt'],
  ['text/markdown', '---\r\ntitle: Hi\r\n---\r\nText', ''],
  ['text/plain', '---\nkind: A\n---\nkind: B', ''],
  ['text/plain', '---\nkind: A\n---\n- b', 'yml'],
  ['text/html', '<article><p>Hi<br></p></article>', ''],
  ['application/xml', '<article><para>Hi</para></article>', ''],
  ['text/html', '<!-- saved -->\n<div>Hi</div>', ''],
  ['text/html', '<!doctype html>\n\n    <p>Hi', 'md'],
  ['text/html', '<table><tr><td>Hi</table>', 'xls'],
  ['application/xml', '<?xml version="1.0"?><a/>', 'doc'],
  [
    'application/x-wordprocessingml',
    '<?xml version="1.0"?><w:wordDocument xmlns:w="http://schemas.microsoft.com/office/word/2003/wordml"/>',
    'doc',
  ],
  [
    'application/x-spreadsheetml',
    '<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"/>',
    'xml',
  ],
  [
    'application/vnd.oasis.opendocument.spreadsheet-flat-xml',
    '<o:document xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0" o:mimetype="application/vnd.oasis.opendocument.spreadsheet"/>',
    'xml',
  ],
  [
    'multipart/related',
    'From: <Saved>\r\nMIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n\tboundary=b\r\n\r\n',
    'mht',
  ],
  ['message/rfc822', 'MIME-Version: 1.0\nContent-Transfer-Encoding: base64\n\nSGk=', ''],
  ['text/plain', 'Subject: Hi\n\nMIME-Version: 1.0\nContent-Type: multipart/related\n', ''],
  ['image/x-portable-bitmap', 'P1\n# A dot\n1 1\n1\n', 'txt'],
  ['image/x-portable-graymap', 'P2 1 1 255 7', ''],
  ['image/x-portable-pixmap', 'P6\n1 1\n255\n\0\0\0', ''],
  ['image/x-portable-arbitrarymap', 'P7\nWIDTH 1\nHEIGHT 1\n', ''],
  ['text/plain', 'P2 is the second priority', ''],
  ['text/plain', 'P1 10 20\nP2 30 40\n', ''],
  ['image/jp2', Buffer.from('\0\0\0\x0cjP  \r\n\x87\n\0\0\0\x14ftypjpx \0\0\0\0', 'latin1'), ''],
  ['image/j2c', Buffer.from('ff4fff51002f00000000', 'hex'), ''],
  ['image/jxl', Buffer.from('ff0afa7f0190080601004800', 'hex'), 'jxl'],
  ['image/vnd.microsoft.icon', Buffer.from('00000100010010100000', 'hex'), 'ico'],
  ['audio/ac3', Buffer.concat([Buffer.of(0x0b, 0x77), Buffer.alloc(200)]), 'ac3'],
  ['audio/x-wavpack', `wvpk${'\0'.repeat(200)}`, ''],
  [undefined, Buffer.alloc(500), ''],
])('%s: case %#', async (type, content, extension) => {
  expect(await detect(fileOf(content, extension))).toBe(type);
});

test('random bytes are never text, also behind a byte order mark', async () => {
  for (let seed = 0; seed < 100; seed++) {
    const noise = seededBytes(`noise ${seed}`, 64 + seed * 20);
    expect((await detect(fileOf(noise))) ?? '').not.toMatch(/^text/);
  }
  const marked = Buffer.concat([Buffer.of(0xff, 0xfe), seededBytes('noise', 4000)]);
  expect((await detect(fileOf(marked))) ?? '').not.toMatch(/^text/);
});

test.each([
  ['srt', '1\n00:00:01,000 --> 00:00:02,000\nHi'],
  ['fb2', '<?xml version="1.0"?><FictionBook/>'],
  ['eml', 'MIME-Version: 1.0\nContent-Type: text/plain\n\nHi'],
  ['xml', '<?xml version="1.0"?><TEI/>'],
])('a plugin with only an extension gets its .%s files', async (extension, content) => {
  const type = 'text/x-own';
  const plugin = {
    kind: 'extractor',
    name: 'own',
    contract: 1,
    mediaTypes: [type],
    extensions: { [extension]: type },
    extract: async () => ({}),
  };
  expect(await detect(fileOf(content, extension), plugin)).toBe(type);
});

test.each(['<note>a & b</note>', '<p>a <script> b'])('%s only looks like markup', async (text) => {
  expect(await read(text, '')).toMatchObject({ text, warnings: [{ code: 'CONTENT_UNCERTAIN' }] });
});
