import { IsccError } from '@iscc-kit/codec';
import type { Raster, ThumbnailOptions } from '@iscc-kit/registry';
import { sizeWithin, upright } from '../thumbnail.ts';

/** RGBA, each pixel the mean of those that it covers. A canvas can't do this: one that is too large stays blank. */
function shrink(raster: Raster, side: number): Raster {
  const { data: source, channels } = raster;
  const { width, height } = sizeWithin(raster, side);
  const [toGreen, toBlue] = channels < 3 ? [0, 0] : [1, 2];
  const hasAlpha = channels % 2 === 0;
  const columnAt = (x: number) => Math.floor((x * raster.width) / width);
  const rowAt = (y: number) => Math.floor((y * raster.height) / height);
  const data = new Uint8ClampedArray(4 * width * height);
  for (let y = 0, to = 0; y < height; y++) {
    const [top, bottom] = [rowAt(y), rowAt(y + 1)];
    for (let x = 0; x < width; x++) {
      const [left, right] = [columnAt(x), columnAt(x + 1)];
      let [red, green, blue, opacity] = [0, 0, 0, 0];
      for (let row = top; row < bottom; row++) {
        const end = channels * (row * raster.width + right);
        for (let at = channels * (row * raster.width + left); at < end; at += channels) {
          // Weighted, so that the colour under transparency doesn't show.
          const alpha = hasAlpha ? source[at + channels - 1]! : 255;
          red += alpha * source[at]!;
          green += alpha * source[at + toGreen]!;
          blue += alpha * source[at + toBlue]!;
          opacity += alpha;
        }
      }
      data[to++] = red / opacity;
      data[to++] = green / opacity;
      data[to++] = blue / opacity;
      data[to++] = opacity / ((right - left) * (bottom - top));
    }
  }
  return { ...raster, width, height, channels: 4, data: new Uint8Array(data.buffer) };
}

/** A browser that can't write WebP gives a PNG. */
export async function thumbnail(
  raster: Raster,
  { side, quality }: ThumbnailOptions,
): Promise<Uint8Array> {
  if (typeof OffscreenCanvas !== 'function') {
    const message = 'The "browser" build of @iscc-kit/extractor-image needs OffscreenCanvas.';
    throw new IsccError('UNSUPPORTED', message);
  }
  const { width, height, data } = upright(shrink(raster, side));
  const image = new ImageData(width, height);
  image.data.set(data);
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  const blob = await canvas.convertToBlob({ type: 'image/webp', quality: quality / 100 });
  return new Uint8Array(await blob.arrayBuffer());
}
