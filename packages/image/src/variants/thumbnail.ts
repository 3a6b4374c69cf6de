/** The one reduction of a picture from which all its variants are made. */
import { sampleGreys } from '@iscc-kit/kernels/internal/spectrum';
import type { Raster } from '@iscc-kit/registry';

/** Upright and grey, on white. Each side is reduced by itself, so `aspect` has the picture's shape. */
export interface Thumbnail {
  readonly width: number;
  readonly height: number;
  readonly aspect: number;
  readonly grey: Uint8Array;
}

/** Enough to find the edge of a photo on a phone's screen to within 1% of the photo. */
const SIDE = 256;

/** The offsets of two samples for each output. */
function samplesAlong(length: number, step: number, isMirrored: boolean): Int32Array {
  const count = 2 * Math.min(length, SIDE);
  return new Int32Array(count).map((_, at) => {
    const input = Math.floor(((at + 0.5) * length) / count);
    return step * (isMirrored ? length - 1 - input : input);
  });
}

export function thumbnailOf(raster: Raster): Thumbnail {
  const { channels, orientation = 1 } = raster;
  const alongX = samplesAlong(raster.width, channels, [2, 3, 7, 8].includes(orientation));
  const alongY = samplesAlong(
    raster.height,
    raster.width * channels,
    [3, 4, 6, 7].includes(orientation),
  );
  const [columns, rows] = [alongX.length / 2, alongY.length / 2];
  const isSwapped = orientation >= 5;
  const grey = sampleGreys(raster, { alongX, alongY }, isSwapped);
  return isSwapped
    ? { width: rows, height: columns, aspect: raster.height / raster.width, grey }
    : { width: columns, height: rows, aspect: raster.width / raster.height, grey };
}
