import { checkObject, checkOneOf, invalidArgument, isBytes } from '@iscc-kit/codec/check';
import type { PixelRows } from '@iscc-kit/kernels/internal/pixels';
import type { Raster } from '@iscc-kit/registry';

/** Alpha is put on white if `blend` is true, and else ignored. */
export function rowsOf({ data, width, height, channels }: Raster, blend: boolean): PixelRows {
  const hasAlpha = channels % 2 === 0;
  return { data, stride: width * channels, width, height, channels, blend: blend && hasAlpha };
}

/** A canvas gives its pixels as a `Uint8ClampedArray`. */
const isClamped = (value: unknown) =>
  Object.prototype.toString.call(value) === '[object Uint8ClampedArray]';

export function checkRaster(
  raster: Omit<Raster, 'channels'> & { readonly channels: number },
  channelCounts: readonly number[] = [1, 2, 3, 4],
): void {
  checkObject('raster', raster);
  const { width, height, channels, data } = raster;
  for (const [name, size] of Object.entries({ width, height })) {
    if (!Number.isInteger(size) || size < 1) {
      throw invalidArgument(`raster.${name}`, 'a positive integer', size);
    }
  }
  checkOneOf('raster.channels', channels, channelCounts);
  const length = width * height * channels;
  if (!(isClamped(data) || isBytes(data)) || data.length !== length) {
    throw invalidArgument('raster.data', `a Uint8Array of length ${length}`, data);
  }
}
