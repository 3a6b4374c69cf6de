import { decodeUnit } from '@iscc-kit/codec';
import plugin from '@iscc-kit/image';
import { seededBytes } from '@iscc-kit/testing';

/** Smooth noise in several sizes, as a photo has. It takes shares of the width and height. */
function sceneOf(seed) {
  const bytes = seededBytes(seed, 4096);
  const layer = (x, y) => {
    const [at, across, down] = [64 * Math.floor(y) + Math.floor(x), x % 1, y % 1];
    const row = (start) => bytes[start] + across * (bytes[start + 1] - bytes[start]);
    return row(at) + down * (row(at + 64) - row(at));
  };
  return (x, y) => (4 * layer(3 * x, 3 * y) + 2 * layer(7 * x, 7 * y) + layer(17 * x, 17 * y)) / 7;
}

function drawn(width, height, greyAt) {
  const data = new Uint8Array(width * height).map((_, at) =>
    greyAt(((at % width) + 0.5) / width, (Math.floor(at / width) + 0.5) / height),
  );
  return { width, height, channels: 1, data };
}

const run = (raster, options) =>
  plugin.editions.iso({ mode: 'image', raster }, { bits: 256, trim: 'none', ...options });
const variantsOf = async (raster, bits = 256) =>
  (await run(raster, { variants: true, bits })).fields.variants;

/** From the standard's code of `target` to the nearest variant of `query`, of 256 bits. */
async function distance(query, target) {
  const bitsIn = (code) => BigInt(`0x${Buffer.from(decodeUnit(code).body).toString('hex')}`);
  const wanted = bitsIn((await run(target)).code);
  const distances = (await variantsOf(query)).map(
    (code) => (bitsIn(code) ^ wanted).toString(2).replaceAll('0', '').length,
  );
  return Math.min(...distances);
}

const scene = sceneOf('scene');
const photo = drawn(180, 120, scene);
const letters = (x, y, line) =>
  Math.abs(y - line) < 0.015 && x > 0.3 && x < 0.7 && x % 0.04 < 0.02 ? 255 : 0;

test.each([2, 3, 4, 5, 6, 7, 8])('orientation %i is a variant, either way', async (orientation) => {
  expect(await distance(photo, { ...photo, orientation })).toBeLessThanOrEqual(16);
  expect(await distance({ ...photo, orientation }, photo)).toBeLessThanOrEqual(16);
});

test.each([
  ['a crop of 11%', drawn(160, 107, (x, y) => scene(0.055 + 0.89 * x, 0.055 + 0.89 * y))],
  ['a crop of 25%', drawn(135, 90, (x, y) => scene(0.125 + 0.75 * x, 0.125 + 0.75 * y))],
  ['a square', drawn(120, 120, (x, y) => scene(1 / 6 + (2 / 3) * x, y))],
  ['itself under a bar', drawn(180, 120, (x, y) => (y < 0.87 ? scene(x, y) : letters(x, y, 0.93)))],
])('a picture finds %s', async (_, copy) => {
  expect(await distance(photo, copy)).toBeLessThanOrEqual(40);
});

test.each([
  ['a caption', drawn(180, 150, (x, y) => (y < 0.8 ? scene(x, y / 0.8) : letters(x, y, 0.9)))],
  [
    'a screen with margins',
    drawn(200, 400, (x, y) =>
      y > 0.3 && y < 0.6 && x > 0.05 && x < 0.95
        ? scene((x - 0.05) / 0.9, (y - 0.3) / 0.3)
        : letters(x, y, 0.1) + letters(x, y, 0.7),
    ),
  ],
  ['a crop of 9%', drawn(164, 109, (x, y) => scene(0.045 + 0.91 * x, 0.045 + 0.91 * y))],
])('a picture is found from %s', async (_, copy) => {
  expect(await distance(copy, photo)).toBeLessThanOrEqual(40);
});

test('no variant is near another scene', async () => {
  expect(await distance(photo, drawn(180, 120, sceneOf('other')))).toBeGreaterThan(80);
});

test('variants leave the code as it is, have its length and hold no repeat', async () => {
  const { code, fields } = await run(photo, { variants: true, bits: 64 });
  expect(await run(photo, { bits: 64 })).toEqual({ code });
  expect(new Set([code, ...fields.variants]).size).toBe(fields.variants.length + 1);
  expect(new Set(fields.variants.map(({ length }) => length))).toEqual(new Set([code.length]));
});

test('transparency counts as white', async () => {
  const data = new Uint8Array(4 * photo.data.length).map((_, at) =>
    at % 4 === 3 ? 255 - photo.data[at >> 2] : 0,
  );
  expect(await variantsOf({ ...photo, channels: 4, data })).toEqual(await variantsOf(photo));
});

test.each([
  [1, 1],
  [1, 700],
  [700, 2],
])('an even picture of %i × %i pixels has none', async (width, height) => {
  const { fields } = await run(
    drawn(width, height, () => 90),
    { variants: true },
  );
  expect(fields).toBeUndefined();
});
