/** Ways to get a decoded image's samples. A known picture shows which one this browser keeps exact. */
import { concat } from '@iscc-kit/extractor-common/internal/bytes';

/** Gives RGBA, and throws where the browser lacks what it needs. */
type Readback = (bitmap: ImageBitmap) => Uint8Array | Promise<Uint8Array>;

/** A PNG of 16×16 pixels, with every alpha value. See `probePixel`. */
const PROBE =
  'iVBORw0KGgoAAAANSUhEUgAAABAAAAAQCAYAAAAf8/9hAAAAa0lEQVR42mNkYPjPIMjwmZFczMgg+F+AMgOU/itQZoDxfwPKDHD570CZAaH/AygzIO1/AmUGlP8voMyAjv8NlBkw8/8EygxY9X8BZQbs/r+BMgPO/D9AmQF3/1+gzIB3/x9QZsD//x8oMQAAUPkUOOvOwhsAAAAASUVORK5CYII=';
const probePixel = (x: number, y: number) => [17 * x, 17 * y, 255 - 13 * x, 16 * y + x];
const TILE = 2048;

/** Firefox decodes no JPEG from a Blob of several parts. */
export const bitmapOf = (parts: readonly Uint8Array[]): Promise<ImageBitmap> =>
  createImageBitmap(new Blob([concat(parts) as Uint8Array<ArrayBuffer>]), {
    colorSpaceConversion: 'none',
    premultiplyAlpha: 'none',
  });

const byVideoFrame: Readback = async (bitmap) => {
  const frame = new VideoFrame(bitmap, { timestamp: 0 });
  try {
    const format = frame.format ?? 'unknown';
    if (!/^(?:RGB|BGR)[AX]$/.test(format)) throw new Error(`The frame's format is ${format}.`);
    const data = new Uint8Array(4 * bitmap.width * bitmap.height);
    await frame.copyTo(data);
    const [isReversed, isOpaque] = [format.startsWith('B'), format.endsWith('X')];
    for (let at = 0; at < data.length; at += 4) {
      if (isOpaque) data[at + 3] = 255;
      if (!isReversed) continue;
      const blue = data[at]!;
      data[at] = data[at + 2]!;
      data[at + 2] = blue;
    }
    return data;
  } finally {
    frame.close();
  }
};

const byWebGl: Readback = (bitmap) => {
  const gl = new OffscreenCanvas(1, 1).getContext('webgl');
  if (!gl) throw new Error('The browser has no WebGL.');
  try {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, bitmap);
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    const data = new Uint8Array(4 * bitmap.width * bitmap.height);
    gl.readPixels(0, 0, bitmap.width, bitmap.height, gl.RGBA, gl.UNSIGNED_BYTE, data);
    if (gl.getError() !== gl.NO_ERROR) throw new Error('WebGL refused the image.');
    return data;
  } finally {
    gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
};

/** In tiles, because a canvas that is too large stays blank. */
function byCanvas(bitmap: ImageBitmap): Uint8Array {
  const { width, height } = bitmap;
  const canvas = new OffscreenCanvas(Math.min(width, TILE), Math.min(height, TILE));
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.globalCompositeOperation = 'copy';
  const data = new Uint8Array(4 * width * height);
  for (let top = 0; top < height; top += TILE) {
    for (let left = 0; left < width; left += TILE) {
      context.drawImage(bitmap, -left, -top);
      const tile = context.getImageData(
        0,
        0,
        Math.min(TILE, width - left),
        Math.min(TILE, height - top),
      );
      for (let y = 0, stride = 4 * tile.width; y < tile.height; y++) {
        data.set(tile.data.subarray(y * stride, (y + 1) * stride), 4 * ((top + y) * width + left));
      }
    }
  }
  return data;
}

async function isExact(readback: Readback): Promise<boolean> {
  const probe = await bitmapOf([Uint8Array.from(atob(PROBE), (one) => one.charCodeAt(0))]);
  const data = await readback(probe);
  return data.every((sample, at) => sample === probePixel((at >> 2) % 16, at >> 6)[at % 4]);
}

/** Some browsers alter what a canvas gives back, so that it can't identify the computer. */
async function hasNoisyCanvas(): Promise<boolean> {
  const known = new ImageData(128, 128);
  known.data.set(known.data.map((_, at) => (at % 4 === 3 ? 255 : (at * 7) % 251)));
  return byCanvas(await createImageBitmap(known)).some((sample, at) => sample !== known.data[at]);
}

const verdicts = new Map<Readback, Promise<boolean>>();

/** The RGBA samples, and the reason if they may not be the decoder's. */
export async function readSamples(
  bitmap: ImageBitmap,
): Promise<{ data: Uint8Array; doubt?: string }> {
  for (const readback of [byVideoFrame, byWebGl]) {
    if (!verdicts.has(readback)) verdicts.set(readback, isExact(readback));
    try {
      if (await verdicts.get(readback)) return { data: await readback(bitmap) };
    } catch {
      // The browser lacks this way, or the image is too large for it.
    }
  }
  const data = byCanvas(bitmap);
  if (await hasNoisyCanvas())
    return { data, doubt: 'this browser adds noise to the pixels that a page reads' };
  const isOpaque = data.every((sample, at) => at % 4 < 3 || sample === 255);
  return isOpaque
    ? { data }
    : { data, doubt: 'this browser changes the colours of transparent pixels' };
}
