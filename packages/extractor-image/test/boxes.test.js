/** The fixtures are flat pictures of a few pixels, written by Pillow and cjxl. */
import { readFileSync } from 'node:fs';
import { brotliCompressSync } from 'node:zlib';
import extractor from '@iscc-kit/extractor-image';
import { isccError, seededBytes } from '@iscc-kit/testing';
import { extract, fileOf, rasterOf } from './extract.js';
import { box, join, xmpTitled } from './files.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

describe.each([
  ['rgb.jp2', 'image/jp2', [10, 20, 30]],
  ['cmyk.jp2', 'image/jp2', [0, 128, 128]],
  ['rgba.j2k', 'image/j2c', [10, 20, 30, 40]],
  ['grey-alpha.j2k', 'image/j2c', [10, 40]],
  ['rgb.jxl', 'image/jxl', [10, 20, 30]],
])('%s', (name, mediaType, pixel) => {
  const [bytes, extension] = [fixture(name), name.slice(-3)];

  test('is known by its content, and read', async () => {
    expect(await extractor.sniff(fileOf(bytes))).toBe(mediaType);
    const { content, warnings } = await extract(bytes);
    expect([[...content.raster.data], warnings]).toEqual([Array(8).fill(pixel).flat(), []]);
  });

  test('is refused when cut off or over the limit', async () => {
    await expect(extract(bytes.subarray(0, -6), { extension })).rejects.toEqual(
      isccError('FILE_DAMAGED'),
    );
    await expect(extract(bytes, { extension, limits: { pixels: 7 } })).rejects.toEqual(
      isccError('LIMIT_EXCEEDED'),
    );
  });
});

test('noise that starts like a JPEG XL is no error', async () => {
  const noise = join('\xff\n', Buffer.from(seededBytes('noise', 500)));
  expect(await extract(noise)).toMatchObject({ warnings: [{ code: 'UNKNOWN_TYPE' }] });
});

test("a JPEG XL's orientation is passed on", async () => {
  expect(await rasterOf(fixture('turned.jxl'))).toMatchObject({
    width: 4,
    height: 2,
    orientation: 6,
  });
});

const jxlWith = (metadata) =>
  join(
    box('JXL ', '\r\n\x87\n'),
    box('ftyp', 'jxl \0\0\0\0jxl '),
    metadata,
    box('jxlc', fixture('rgb.jxl')),
  );
const XMP_UUID = Buffer.from('be7acfcb97a942e89c71999491e3afac', 'hex');

test.each([
  ['JPEG 2000', join(fixture('rgb.jp2'), box('uuid', XMP_UUID, xmpTitled('Cat')))],
  ['JPEG XL', jxlWith(box('xml ', xmpTitled('Cat')))],
  ['JPEG XL with Brotli', jxlWith(box('brob', 'xml ', brotliCompressSync(xmpTitled('Cat'))))],
])('XMP in a %s', async (_, bytes) => {
  expect(await extract(bytes)).toMatchObject({ metadata: { name: 'Cat' }, warnings: [] });
});

test.each([
  ['with', 'meta'],
  ['without', 'free'],
])('an animated AVIF %s a primary picture gives its first frame', async (_, type) => {
  const bytes = fixture('white-then-black.avif');
  bytes.write(type, bytes.indexOf('meta'));
  const { content, warnings } = await extract(bytes);
  expect([content.raster.width, new Set(content.raster.data), warnings]).toEqual([
    16,
    new Set([255]),
    [],
  ]);
});
