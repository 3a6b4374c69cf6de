import { isccError, seededBytes } from '@iscc-kit/testing';
import sharp from 'sharp';
import { extract } from './extract.js';
import { join } from './files.js';

const jpegOf = (progressive) =>
  sharp(seededBytes('noise', 96 * 64 * 3), { raw: { width: 96, height: 64, channels: 3 } })
    .jpeg({ progressive })
    .toBuffer();

const before = (marker, stray) => (jpeg) => {
  const at = jpeg.lastIndexOf(Buffer.of(0xff, marker));
  return join(jpeg.subarray(0, at), stray, jpeg.subarray(at));
};

describe.each([false, true])('a JPEG (progressive: %s)', (progressive) => {
  test.each([
    ['no end marker', (jpeg) => jpeg.subarray(0, -2)],
    ['half an end marker', (jpeg) => jpeg.subarray(0, -1)],
    ['zeros for an end marker', (jpeg) => join(jpeg.subarray(0, -2), Buffer.alloc(500))],
    ['stray bytes before a table', before(0xdb, 'stray')],
    ['zeros before its last table', before(0xc4, Buffer.alloc(30))],
    ['stray bytes before its end marker', before(0xd9, 'some twenty stray bytes')],
    ['a second picture', (jpeg) => join(jpeg, jpeg.subarray(0, 900))],
  ])('with %s has the same pixels and no warning', async (_, change) => {
    const jpeg = await jpegOf(progressive);
    const { content, warnings } = await extract(change(jpeg));
    expect(Buffer.compare(content.raster.data, await sharp(jpeg).raw().toBuffer())).toBe(0);
    expect(warnings).toEqual([]);
  });

  test.each([
    ['within its last rows', (jpeg) => jpeg.subarray(0, -20)],
    ['before its last scan', (jpeg) => jpeg.subarray(0, jpeg.lastIndexOf('ffda', 'hex'))],
    ['and filled with zeros', (jpeg) => jpeg.fill(0, jpeg.length - 300)],
  ])('cut off %s is damaged', async (_, change) => {
    const bytes = change(await jpegOf(progressive));
    await expect(extract(bytes)).rejects.toEqual(isccError('FILE_DAMAGED'));
  });
});

test.each([
  ['lossless', 1, 0xc3],
  ['12 bits', 4, 12],
])('a JPEG that is %s is unsupported', async (kind, offset, value) => {
  const jpeg = await jpegOf(false);
  jpeg[jpeg.indexOf('ffc0', 'hex') + offset] = value;
  await expect(extract(jpeg)).rejects.toEqual(isccError('UNSUPPORTED', kind));
});
