/** An icon holds one picture in several sizes, each a PNG or a bitmap with a mask. */
import type { Limits, Raster } from '@iscc-kit/registry';
import { startsWith, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { readBitmap } from '../containers/bmp.ts';
import { cutOff } from '../errors.ts';
import type { Decoded } from '../picture.ts';
import { decodeBitmap, indexAt, strideOf } from './bmp.ts';

const [HEADER_BYTES, ENTRY_BYTES] = [6, 16];
const WITH_ALPHA = [0xff_0000, 0xff00, 0xff, 0xff00_0000];

/** The largest picture. Of several, the last of those with the most colours. */
export function findPicture(bytes: Uint8Array): Uint8Array {
  const view = viewOf(bytes);
  const count = view.getUint16(4, true);
  if (HEADER_BYTES + count * ENTRY_BYTES > bytes.length) throw cutOff();
  const entries = Array.from({ length: count }, (_, index) => {
    const at = HEADER_BYTES + index * ENTRY_BYTES;
    // A size or a number of colours that doesn't fit its byte is stated as 0.
    const [width, height, colours] = [bytes[at]! || 256, bytes[at + 1]! || 256, bytes[at + 2]!];
    const depth = view.getUint16(at + 6, true) || Math.ceil(Math.log2(colours || Infinity));
    return { area: width * height, depth, start: view.getUint32(at + 12, true) };
  });
  const { start } = entries.toSorted((a, b) => a.area - b.area || a.depth - b.depth).at(-1)!;
  return bytes.subarray(start);
}

function decodeMaskedBitmap(bytes: Uint8Array, limits: Limits): Raster {
  const stated = readBitmap(bytes);
  // The stated height counts the rows of the mask too.
  const bitmap = { ...stated, height: Math.ceil(stated.height / 2) };
  const { width, height, depth } = bitmap;
  const pixels = bytes.subarray(bitmap.length);
  if (depth === 32) {
    const raster = decodeBitmap({ ...bitmap, masks: WITH_ALPHA }, pixels, limits);
    // Old icons of 32 bits leave alpha at 0, and rely on the mask.
    if (raster.data.some((sample, at) => at % 4 === 3 && sample > 0)) return raster;
  }

  const { data: colours, channels } = decodeBitmap(bitmap, pixels, limits);
  const mask = pixels.subarray(height * strideOf(width, depth));
  const stride = strideOf(width, 1);
  if (mask.length < height * stride) throw cutOff();
  const data = new Uint8Array(4 * width * height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      for (let c = 0; c < 3; c++) data[4 * at + c] = colours[channels * at + c]!;
      data[4 * at + 3] = indexAt(mask, (height - 1 - y) * stride, x, 1) ? 0 : 255;
    }
  }
  return { width, height, channels: 4, data };
}

export async function decodeIco<Png>(
  bytes: Uint8Array,
  limits: Limits,
  readPng: (png: Uint8Array) => Promise<Png>,
): Promise<Decoded | Png> {
  const picture = findPicture(bytes);
  if (startsWith(picture, '\x89PNG')) return readPng(picture);
  return { raster: decodeMaskedBitmap(picture, limits), warnings: [] };
}
