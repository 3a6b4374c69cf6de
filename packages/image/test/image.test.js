import { isFeatureless } from '@iscc-kit/codec';
import plugin, { imageCode } from '@iscc-kit/image';
import { contentIdImage, imageHash, imageNormalize } from '@iscc-kit/image/v1';
import { describeWith, isccError, readSharedJson, seededBytes } from '@iscc-kit/testing';

const rasterOf = (data) => ({ width: 32, height: 32, channels: 1, data });
const noise = seededBytes('pixels', 1024);
const white = new Uint8Array(1024).fill(255);

describeWith('shared', 'imageCode', () => {
  const suite = readSharedJson('conformance/iso/data.json').gen_image_code_v0;
  test.each(Object.entries(suite))('official %s', (_, { inputs: [pixels, bits], outputs }) => {
    expect(imageCode(pixels, { bits })).toEqual(outputs);
  });

  test.each(readSharedJson('vectors/edges.json').imageTies)('tie $iscc', ({ pixelsHex, iscc }) => {
    expect(imageCode(Buffer.from(pixelsHex, 'hex'), { bits: 256 })).toEqual({ iscc });
  });
});

test('v1 takes a raster, 1024 values or 32 rows, and has the partial flag', () => {
  const rows = imageNormalize(rasterOf(noise));
  expect(rows.flat()).toEqual([...noise]);
  const code = contentIdImage(rows);
  expect([contentIdImage(noise), contentIdImage(rasterOf(noise))]).toEqual([code, code]);
  expect(contentIdImage(noise, { partial: true })).toBe(`Ci${code.slice(2)}`);
  expect([...imageHash(imageNormalize(rasterOf(white)))]).toEqual([128, 0, 0, 0, 0, 0, 0, 0]);
});

test.each([
  ['iso', 32],
  ['iso', 256],
  ['v1', 64],
])('the plugin warns of a featureless image only (%s, %i bits)', async (edition, bits) => {
  const options = { bits, trim: 'tolerant', partial: false };
  const run = (data) =>
    plugin.editions[edition]({ mode: 'image', raster: rasterOf(data) }, options);
  const codeOf = (data) =>
    edition === 'v1' ? contentIdImage(data) : imageCode(data, { bits }).iscc;
  expect(await run(noise)).toEqual({ code: codeOf(noise) });
  expect(await run(white)).toMatchObject({
    code: codeOf(white),
    warnings: [{ code: 'FEATURELESS_IMAGE' }],
  });
});

test.each([
  [() => imageCode('x'.repeat(1024)), /pixels must be 1024 grey values/],
  [() => imageCode(noise.subarray(1)), /length 1023/],
  [() => imageCode([...noise].with(3, 256)), /pixels\[3\] must be an integer/],
  [() => imageCode([...noise].with(3, 0.5)), /pixels\[3\] must be an integer/],
  [() => imageCode(noise, { bits: 288 }), /bits/],
  [() => imageHash(Array(32).fill([1])), /pixels\[0\]/],
  [() => contentIdImage('cat.jpg'), /pixels/],
  [() => isFeatureless('ISCC:EAASKDNZNYGUUF5A'), /an Image-Code/],
])('refuses wrong arguments (%#)', (call, message) => {
  expect(call).toThrow(isccError('INVALID_ARGUMENT', message));
});
