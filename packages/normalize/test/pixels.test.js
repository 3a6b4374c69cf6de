import { normalizePixels, normalizePixelsV1, rasterFromCmyk } from '@iscc-kit/normalize/pixels';
import { checkProperty, isccError, seededBytes } from '@iscc-kit/testing';
import fc from 'fast-check';
import { plainIso, plainV1 } from './plain-pixels.js';

const upTo = (max, min = 0) => fc.integer({ min, max });

/** Noise inside frames, whose shades and grain lie around both distances of the trim. */
function paint({ width, height, channels, orientation, frames, seed }) {
  const data = seededBytes(String(seed), width * height * channels);
  const noise = Buffer.from(data);
  for (const { sides, shade, grain } of frames) {
    const [left, top, right, bottom] = sides;
    for (let at = 0; at < data.length; at++) {
      const pixel = (at / channels) | 0;
      const [x, y] = [pixel % width, (pixel / width) | 0];
      const isInside = x >= left && y >= top && x < width - right && y < height - bottom;
      if (!isInside) data[at] = shade + (noise[at] % grain);
    }
  }
  return { width, height, channels, orientation, data };
}

const side = fc.oneof(fc.constant(0), upTo(7));
const frame = fc.record({
  sides: fc.tuple(side, side, side, side),
  shade: fc.constantFrom(0, 8, 9, 16, 17, 200, 237),
  grain: fc.constantFrom(1, 1, 9, 10, 17, 18),
});
const rasters = (width, height) =>
  fc
    .record({
      width,
      height,
      channels: upTo(4, 1),
      orientation: upTo(8, 1),
      frames: fc.array(frame, { maxLength: 3 }),
      seed: fc.nat(),
    })
    .map(paint);

test.each([
  ['small', upTo(48, 1), upTo(48, 1), 250],
  ['about 100 times as high as wide', upTo(3, 1), upTo(320, 90), 40],
  ['about 100 times as wide as high', upTo(320, 90), upTo(3, 1), 40],
  ["wider than the kernel's buffer", upTo(9000, 4090), upTo(2, 1), 12],
])('the fast path equals the plain steps: %s', (_, width, height, runs) => {
  const trims = fc.constantFrom('tolerant', 'tolerant', 'exact', 'none');
  const property = fc.property(rasters(width, height), trims, (raster, trim) => {
    expect(normalizePixels(raster, { trim }).join()).toBe(plainIso(raster, trim).join());
    expect(normalizePixelsV1(raster).join()).toBe(plainV1(raster).join());
  });
  return checkProperty(property, runs);
});

test("a photo on its side that is wider than the kernel's buffer equals the plain steps", () => {
  const raster = paint({
    width: 4203,
    height: 43,
    channels: 1,
    orientation: 8,
    frames: [],
    seed: 1,
  });
  expect([...normalizePixels(raster, { trim: 'none' })]).toEqual(plainIso(raster, 'none'));
});

test('CMYK becomes RGB and keeps its alpha', () => {
  const data = Uint8Array.of(0, 128, 255, 55, 7);
  const raster = rasterFromCmyk({ width: 1, height: 1, channels: 5, data });
  expect([raster.channels, ...raster.data]).toEqual([4, 200, 100, 0, 7]);
});

const dot = { width: 1, height: 1, channels: 1, data: Uint8Array.of(9) };

test("a canvas's clamped array is taken", () => {
  const pixels = normalizePixels({ ...dot, data: Uint8ClampedArray.of(9) });
  expect([...pixels]).toEqual(Array(1024).fill(9));
});

test.each([
  [null, {}, /^raster must be an object/],
  [{ ...dot, width: 0 }, {}, /raster.width/],
  [{ ...dot, height: 2 }, {}, /raster.data must be a Uint8Array of length 2/],
  [{ ...dot, channels: 5 }, {}, /raster.channels/],
  [{ ...dot, orientation: 9 }, {}, /raster.orientation/],
  [dot, { trim: 'all' }, /trim must be one of/],
])('refuses wrong arguments (%#)', (raster, options, message) => {
  expect(() => normalizePixels(raster, options)).toThrow(isccError('INVALID_ARGUMENT', message));
});
