import { isccError } from '@iscc-kit/testing';
import { read } from './read.js';

const BOOK = `<?xml version="1.0" encoding="utf-8"?>
<FictionBook xmlns="http://www.gribuser.ru/xml/fictionbook/2.0"><stylesheet>p {}</stylesheet>
<description><title-info><genre>no</genre>
<author><first-name>Harbour</first-name><last-name>Board</last-name><id>7</id></author>
<book-title>Tides &amp; moons</book-title><annotation><p>On</p><p>tides</p></annotation></title-info>
<src-title-info><book-title>No</book-title></src-title-info></description>
<body><title><p>One</p></title><p>Tw<style name="a">ice</style> a&nbsp;day & night<a l:href="#n">1</a></p></body>
<body name="notes"><p><![CDATA[&amp;]]></p></body>
<binary id="a.png">AAAA</binary></FictionBook>`;
const words = 'One Twice a day & night1 &amp;';

test.each([
  ['fb2', 3],
  ['xml', 4096],
  ['txt', 4096],
  ['', 4096],
])('a FictionBook named .%s is its bodies', async (extension, pieceSize) => {
  expect(await read(BOOK, extension, { pieceSize })).toMatchObject({
    mediaType: 'application/x-fictionbook+xml',
    words,
    metadata: { name: 'Tides & moons', description: 'On tides', creator: 'Harbour Board' },
    warnings: [],
  });
});

test('a cut in a picture costs nothing, and one in the text is refused', async () => {
  const upTo = (end) => read(BOOK.slice(0, BOOK.indexOf(end)), 'fb2');
  expect(await upTo('AA</binary>')).toMatchObject({ words, warnings: [] });
  for (const end of ['<body>', 'night', '<![CDATA[']) {
    await expect(upTo(end)).rejects.toEqual(isccError('FILE_DAMAGED', /cut off/));
  }
});
