import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { extract } from './extract.js';
import { box, chunk, join, pngOf, psdOf, u16, u32 } from './files.js';

async function extrasOf(bytes) {
  const all = [];
  for await (const extra of (await extract(bytes)).extras()) all.push(extra);
  return all;
}
const namesOf = async (bytes) => (await extrasOf(bytes)).map(({ what }) => what);
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** One frame of 8×8 pixels for each grey. */
function framesOf(...greys) {
  const raw = { width: 8, height: 8 * greys.length, channels: 3, pageHeight: 8 };
  return sharp(join(greys.map((grey) => Buffer.alloc(192, grey))), { raw });
}

test.each(['jpeg', 'png', 'gif', 'webp', 'tiff', 'avif'])('a plain %s has none', async (format) => {
  const described = framesOf(90).withExif({ IFD0: { Artist: 'A' } });
  expect(await extrasOf(await described.toFormat(format).toBuffer())).toEqual([]);
});

test.each([
  ['gif', 'frames'],
  ['webp', 'frames'],
  ['tiff', 'pages'],
])('a %s differs by its last picture', async (format, what) => {
  const ending = async (grey) => extrasOf(await framesOf(0, 90, grey).toFormat(format).toBuffer());
  const white = await ending(255);
  expect(white).toMatchObject([{ kind: 'data', what }]);
  expect(await ending(255)).toEqual(white);
  expect(await ending(180)).not.toEqual(white);
});

test("a PNG's frames count, and its comment doesn't", async () => {
  const animated = (comment) => {
    const png = pngOf(1, 1, comment);
    return extrasOf(join(png.subarray(0, -12), chunk('fdAT', join('next')), png.subarray(-12)));
  };
  expect(await animated('a')).toMatchObject([{ what: 'frames' }]);
  expect(await animated('a')).toEqual(await animated('b'));
});

test.each([
  ['white-then-black.avif', ['frames']],
  ['turned.jxl', []],
  ['rgb.jp2', []],
])('%s has %j', async (name, names) => expect(await namesOf(fixture(name))).toEqual(names));

test("a motion photo's video counts, and a gain map doesn't", async () => {
  const [jpeg, avif] = [await framesOf(9).jpeg().toBuffer(), await framesOf(9).avif().toBuffer()];
  const video = join(box('ftyp', 'mp42'), box('mdat', 'film'));
  expect(await namesOf(join(jpeg, jpeg))).toEqual([]);
  expect(await namesOf(join(jpeg, jpeg, video))).toEqual(['video or appended files']);
  expect(await namesOf(join(avif, box('mpvd', video)))).toEqual(['video']);
});

test.each([
  ['a second view', 0x02_0002, ['further pictures']],
  ['a preview', 0x01_0001, []],
])('a JPEG whose index lists %s has %j', async (_, attributes, names) => {
  const jpeg = await framesOf(9).jpeg().toBuffer();
  const entries = [0x03_0000, attributes].map((first) => join(u32(first), Buffer.alloc(12)));
  const directory = join(u16(1), u16(0xb002), u16(7), u32(32), u32(26), u32(0));
  const index = join('MPF\0MM\0*', u32(8), directory, ...entries);
  const first = join(
    jpeg.subarray(0, 2),
    '\xff\xe2',
    u16(index.length + 2),
    index,
    jpeg.subarray(2),
  );
  expect(await namesOf(join(first, jpeg))).toEqual(names);
});

test('a further Netpbm picture counts', async () => {
  const one = join('P5 1 1 255\n\x80');
  expect([await namesOf(one), await namesOf(join(one, one))]).toEqual([[], ['pages']]);
});

test("a PSD's layers count", async () => {
  const flat = psdOf(1, 1, Buffer.of(1, 2, 3));
  const layer = join(Buffer.alloc(18), '8BIMnorm\xff\0\0\0', u32(12), Buffer.alloc(12));
  const list = join(u16(2), layer, layer);
  const section = join(u32(list.length), list, u32(0));
  const layered = join(flat.subarray(0, 34), u32(section.length), section, flat.subarray(38));
  expect([await namesOf(flat), await namesOf(layered)]).toEqual([[], ['layers']]);
});
