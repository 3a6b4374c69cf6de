import { read, WIDE } from './read.js';

/** Each extra as its name and its bytes. */
async function extrasOf(input, extension, pieceSize) {
  const all = [];
  for await (const { what = 'picture', bytes } of (
    await read(input, extension, { pieceSize })
  ).extras())
    all.push([what, Buffer.from(bytes).toString('latin1')]);
  return all;
}

const multipart = (kind, ...parts) =>
  `Content-Type: multipart/${kind}; boundary=${kind}\n\n${parts.map((part) => `--${kind}\n${part}\n`).join('')}--${kind}--\n`;
const encoded = (type, content) =>
  `Content-Type: ${type}\nContent-Transfer-Encoding: base64\n\n${btoa(content)}`;

test.each([
  ['html', '<p>Größe\n\n<b>x</b>\n'],
  ['md', '# Größe\n\n[x](/a)\n'],
  ['xml', '<a>Größe\n\n<b/></a>\n'],
])('the encoding and line ends of %s are harmless', async (extension, source) => {
  const windows = WIDE['utf-16le'](`\ufeff${source.replaceAll('\n', '\r\n')}`);
  expect(await extrasOf(windows, extension, 3)).toEqual(await extrasOf(source, extension));
});

test.each([
  ['html', '<p style="color: #">x', 'red', 'tan'],
  ['html', '<p>x<!--#-->', '\n', '\n\n'],
  ['md', 'Some longer words#, and more of them', '', '\0'],
  ['md', 'x\n\n[unused]: /#', 'a', 'b'],
  ['xml', '<a>x<?print #?></a>', '1', '2'],
  [
    'fb2',
    '<FictionBook><description><isbn>#</isbn></description><body>x</body></FictionBook>',
    '1',
    '2',
  ],
  ['eml', 'From: a@example.org\nMIME-Version: 1.0\nKeywords: #\n\nx', 'paid', 'open'],
  [
    'mhtml',
    multipart('related', encoded('text/html', 'x'), 'Content-Type: text/css\n\n#'),
    'a',
    'b',
  ],
])('a change beside the text of the %s %j counts', async (extension, source, ...fillings) => {
  const [one, other] = fillings.map((filling) => source.replace('#', filling));
  expect((await read(one, extension)).text).toBe((await read(other, extension)).text);
  expect(await extrasOf(one, extension)).not.toEqual(await extrasOf(other, extension));
});

test('plain text is its very characters, and has no extras', async () => {
  const text = '\ta \u00ad\f\x1b\ufffd\u200b\r\n';
  expect((await read(WIDE['utf-16be'](`\ufeff${text}`), 'txt')).text).toBe(text);
  expect(await extrasOf(text, 'txt')).toEqual([]);
});

const PNG = '\x89PNG\r\n\x1a\npixels';
const URL = `data:image/png;base64,${btoa(PNG)}`;
const PAGE = multipart('related', encoded('text/html', '<p>x'), encoded('image/png', PNG));
const book = (binary) => `<FictionBook><body><p>x</p></body>${binary}</FictionBook>`;

test.each([
  ['html', `<p>x<img src="a.png"><img src="${URL}">`, [PNG]],
  ['html', `<style>p{background:url('${URL}')}</style><p>x`, [PNG]],
  ['html', '<p>x<img src="data:image/png;base64,?">', []],
  ['md', `x ![](${URL})`, [PNG]],
  ['xml', `<a>x<b>${btoa(PNG)}</b></a>`, [PNG]],
  ['fb2', book(`<binary content-type="image/bmp">${btoa('BM')}</binary>`), ['BM']],
  ['mhtml', PAGE, [PNG]],
  ['eml', multipart('mixed', `Content-Type: message/rfc822\n\n${PAGE}`), [PNG]],
  ['eml', encoded('text/html', `<p>x<img src="${URL}">`), [PNG]],
])('the pictures of the %s %j', async (extension, input, expected) => {
  const extras = await extrasOf(input, extension, 7);
  expect(extras.flatMap(([what, bytes]) => (what === 'picture' ? bytes : []))).toEqual(expected);
});
