import { readdirSync, readFileSync } from 'node:fs';
import sharp from 'sharp';
import { extract } from './extract.js';
import { chunk, join, pngOf } from './files.js';

const traitsOf = async (bytes) => (await extract(await bytes)).traits();
const plain = (background = '#c84') =>
  sharp({ create: { width: 16, height: 16, channels: 4, background } });
const fieldsOf = async (image) => (await traitsOf(image.toBuffer())).fields;
const FORMATS = ['jpeg', 'png', 'webp', 'avif'];

test.each([...FORMATS, 'gif', 'tiff'])('a plain %s has no fields', async (format) => {
  expect(await fieldsOf(plain().removeAlpha().toFormat(format))).toEqual({});
});

test('a date and a place have one value in every format', async () => {
  const exif = {
    IFD2: { DateTimeOriginal: '2020:02:02 10:00:00' },
    IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 0/1' },
  };
  const [first, ...rest] = await Promise.all(
    FORMATS.map((format) => fieldsOf(plain().withExif(exif).toFormat(format))),
  );
  expect(Object.keys(first)).toEqual(['date', 'place']);
  for (const fields of rest) expect(fields).toEqual(first);
});

test('a wide colour profile counts, and sRGB is none', async () => {
  const namesWith = async (profile) =>
    Object.keys(await fieldsOf(plain().withIccProfile(profile).jpeg()));
  expect([await namesWith('p3'), await namesWith('srgb')]).toEqual([['colour profile'], []]);
});

test('what no reader knows counts by its bytes', async () => {
  const png = pngOf(1, 1, 'a');
  const withChunk = (text) =>
    traitsOf(join(png.subarray(0, -12), chunk('mkBF', join(text)), png.subarray(-12)));
  expect((await withChunk('one')).fields).not.toEqual((await withChunk('two')).fields);
  const jpeg = await plain().jpeg().toBuffer();
  const { fields } = await traitsOf(join(jpeg, jpeg, 'hdr-gain-map'));
  expect(Object.keys(fields)).toEqual(['gain map']);
});

test.each([
  ['grey', plain('#888').png(), { 'bits a sample': 8 }],
  ['16 bits', plain().toColourspace('rgb16').png(), { 'bits a sample': 16, colour: 1 }],
  ['transparency', plain('#8888').png(), { 'bits a sample': 8, transparency: 1 }],
])('the amounts of a picture with %s', async (_, image, amounts) => {
  expect((await traitsOf(image.toBuffer())).amounts).toEqual(amounts);
});

test.each([
  [plain().jpeg({ quality: 60 }), { lossless: false, quality: 60, subsampling: 4 }],
  [plain().jpeg({ quality: 90, chromaSubsampling: '4:4:4' }), { quality: 90, subsampling: 1 }],
  [plain().webp(), { lossless: false }],
  [plain().webp({ lossless: true }), { lossless: true }],
  [plain().tiff({ compression: 'jpeg' }), { lossless: false }],
  [plain().tiff({ compression: 'lzw' }), { lossless: true }],
])('a coding is as its encoder was told, %#', async (image, coding) => {
  expect((await traitsOf(image.toBuffer())).coding).toMatchObject(coding);
});

const FIXTURES = new URL('fixtures/', import.meta.url);

test.each(readdirSync(FIXTURES).filter((name) => /^rgb\.|^turned\./.test(name)))(
  '%s states its coding',
  async (name) => {
    const { coding } = await traitsOf(readFileSync(new URL(name, FIXTURES)));
    expect(coding).toMatchObject({ codec: expect.any(String), lossless: expect.any(Boolean) });
  },
);
