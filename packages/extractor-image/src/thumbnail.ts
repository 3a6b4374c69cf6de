/** The geometry of a thumbnail, which is the same on every platform. */
import type { Raster } from '@iscc-kit/registry';

/** The size within `side` pixels. A picture is never enlarged, and keeps a pixel each way. */
export function sizeWithin({ width, height }: Raster, side: number) {
  const scale = Math.min(1, side / Math.max(width, height));
  return { width: Math.round(width * scale) || 1, height: Math.round(height * scale) || 1 };
}

/** The EXIF orientations whose stored columns, or rows, are shown in reverse order. */
const COLUMNS_REVERSED = new Set([2, 3, 7, 8]);
const ROWS_REVERSED = new Set([3, 4, 6, 7]);

export function upright(raster: Raster): Raster {
  const { width, height, channels, orientation = 1 } = raster;
  if (orientation === 1) return raster;
  const isOnItsSide = orientation >= 5;
  const data = new Uint8Array(width * height * channels);
  for (let y = 0, from = 0; y < height; y++) {
    const row = ROWS_REVERSED.has(orientation) ? height - 1 - y : y;
    for (let x = 0; x < width; x++) {
      const column = COLUMNS_REVERSED.has(orientation) ? width - 1 - x : x;
      const to = channels * (isOnItsSide ? column * height + row : row * width + column);
      for (let channel = 0; channel < channels; channel++)
        data[to + channel] = raster.data[from++]!;
    }
  }
  return {
    ...(isOnItsSide ? { width: height, height: width } : { width, height }),
    channels,
    data,
  };
}
