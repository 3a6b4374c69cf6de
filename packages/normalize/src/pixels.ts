/** From decoded pixels to the 32×32 grey pixels that the Image-Code hashes. */
import { checkOptions, checkOneOf } from '@iscc-kit/codec/check';
import type { Raster, Trim } from '@iscc-kit/registry';
import { orientationOf, UPRIGHT } from './pixels/orientation.ts';
import { checkRaster, rowsOf } from './pixels/raster.ts';
import { resize } from './pixels/resize.ts';
import { trimBorders, TRIMS } from './pixels/trim.ts';

export { type CmykRaster, rasterFromCmyk } from './pixels/cmyk.ts';

/** Edition `iso`: oriented, on white, trimmed, grey and resized. Returns 1024 values, row by row. */
export function normalizePixels(raster: Raster, options: { trim?: Trim } = {}): Uint8Array {
  checkRaster(raster);
  checkOptions(options, ['trim']);
  const { trim = 'tolerant' } = options;
  checkOneOf('trim', trim, TRIMS);
  const orientation = orientationOf(raster);
  const rows = trimBorders(rowsOf(raster, true), orientation, trim);
  return resize({ ...rows, round: true }, orientation);
}

/** Whether `normalizePixels` would cut anything off. It takes a small part of that one's time. */
export function hasBorders(raster: Raster, trim: Trim): boolean {
  checkRaster(raster);
  checkOneOf('trim', trim, TRIMS);
  const { width, height } = trimBorders(rowsOf(raster, true), orientationOf(raster), trim);
  return width < raster.width || height < raster.height;
}

/** Edition `v1`: as stored and without alpha, grey and resized. Returns 1024 values, row by row. */
export function normalizePixelsV1(raster: Raster): Uint8Array {
  checkRaster(raster);
  return resize({ ...rowsOf(raster, false), round: false }, UPRIGHT);
}
