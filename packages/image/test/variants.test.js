import { decodeUnit } from '@iscc-kit/codec';
import plugin from '@iscc-kit/image';
import { drawn, sceneOf } from '@iscc-kit/testing/scenes';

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

test.each([2, 3, 4, 5, 6, 7, 8])('orientation %i is a variant, either way', async (orientation) => {
  expect(await distance(photo, { ...photo, orientation })).toBeLessThanOrEqual(16);
  expect(await distance({ ...photo, orientation }, photo)).toBeLessThanOrEqual(16);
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
