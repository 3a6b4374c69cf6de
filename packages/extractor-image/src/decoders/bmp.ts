/**
 * A bitmap's pixels as Pillow has them. ImageMagick misreads OS/2 palettes, and it and the browsers
 * scale 5-bit samples and fill skipped pixels in other ways.
 */
import type { Limits, Raster } from '@iscc-kit/registry';
import { viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { type Bitmap, FILE_HEADER_BYTES, readBitmap } from '../containers/bmp.ts';
import { cutOff } from '../errors.ts';
import { checkPixelCount } from '../header.ts';

/** What may follow a run length of 0. A greater value counts the pixels that come as they are. */
const [END_OF_ROW, END_OF_BITMAP, JUMP] = [0, 1, 2];

/** Rows are padded to whole words of 32 bits. */
export const strideOf = (width: number, depth: number): number =>
  4 * Math.ceil((width * depth) / 32);

/** The `x`th value of `depth` bits, which is 8 at most. */
export function indexAt(bytes: Uint8Array, start: number, x: number, depth: number): number {
  const bit = x * depth;
  return (bytes[start + (bit >>> 3)]! >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

/** One palette index for each pixel, without padding. A skipped pixel has the first colour. */
function expandRuns(runs: Uint8Array, { width, height, depth }: Bitmap): Uint8Array {
  const indices = new Uint8Array(width * height);
  let [at, x, y] = [0, 0, 0];
  while (y < height - 1 || (y === height - 1 && x < width)) {
    if (at + 2 > runs.length) throw cutOff();
    const [length, code] = [runs[at++]!, runs[at++]!];
    if (length > 0) {
      for (let i = 0; i < length && x < width; i++) {
        indices[y * width + x++] = indexAt(runs, at - 1, i % (8 / depth), depth);
      }
    } else if (code === END_OF_ROW) [x, y] = [0, y + 1];
    else if (code === END_OF_BITMAP) break;
    else if (code === JUMP) {
      if (at + 2 > runs.length) throw cutOff();
      [x, y] = [x + runs[at++]!, y + runs[at++]!];
    } else {
      if (at + (code * depth) / 8 > runs.length) throw cutOff();
      for (let i = 0; i < code && x < width; i++) {
        indices[y * width + x++] = indexAt(runs, at, i, depth);
      }
      at += 2 * Math.ceil((code * depth) / 16);
    }
  }
  return indices;
}

/** Fills `row` from the stored row that begins at `start`. */
type RowReader = (start: number, row: Uint8Array) => void;

function byPalette(stored: Uint8Array, depth: number, bitmap: Bitmap): RowReader {
  const { palette, paletteEntryBytes } = bitmap;
  return (start, row) => {
    for (let x = 0, to = 0; to < row.length; x++) {
      const entry = paletteEntryBytes * indexAt(stored, start, x, depth);
      for (let c = 2; c >= 0; c--) row[to++] = palette[entry + c] ?? 0;
    }
  };
}

function byBytes(stored: Uint8Array): RowReader {
  return (start, row) => {
    for (let to = 0; to < row.length; to += 3) {
      row[to] = stored[start + to + 2]!;
      row[to + 1] = stored[start + to + 1]!;
      row[to + 2] = stored[start + to]!;
    }
  };
}

function byMasks(stored: Uint8Array, depth: number, masks: readonly number[]): RowReader {
  const view = viewOf(stored);
  const fields = masks.map((mask) => {
    // Of a field with more than 8 bits, the top 8 count.
    const shift = Math.max(31 - Math.clz32(mask & -mask), 24 - Math.clz32(mask), 0);
    const most = mask >>> shift;
    const levels = Uint8Array.from({ length: most + 1 }, (_, value) => (value * 255) / most);
    return { shift, most, levels };
  });
  return (start, row) => {
    for (let from = start, to = 0; to < row.length; from += depth / 8) {
      const pixel = depth === 16 ? view.getUint16(from, true) : view.getUint32(from, true);
      for (const { shift, most, levels } of fields) row[to++] = levels[(pixel >>> shift) & most]!;
    }
  };
}

export function decodeBitmap(bitmap: Bitmap, pixels: Uint8Array, limits: Limits): Raster {
  checkPixelCount(bitmap, limits);
  const { width, height, hasRuns, masks } = bitmap;
  const stored = hasRuns ? expandRuns(pixels, bitmap) : pixels;
  const depth = hasRuns ? 8 : bitmap.depth;
  const stride = hasRuns ? width : strideOf(width, depth);
  // The last row may lack its padding.
  if (stored.length < stride * (height - 1) + (width * depth) / 8) throw cutOff();

  const channels = masks[3] && depth !== 24 ? 4 : 3;
  let readRow: RowReader;
  if (depth <= 8) readRow = byPalette(stored, depth, bitmap);
  else if (depth === 24) readRow = byBytes(stored);
  else readRow = byMasks(stored, depth, masks.slice(0, channels));

  const data = new Uint8Array(width * height * channels);
  for (let y = 0; y < height; y++) {
    const start = stride * (bitmap.isTopDown ? y : height - 1 - y);
    readRow(start, data.subarray(y * width * channels, (y + 1) * width * channels));
  }
  return { width, height, channels, data };
}

export function decodeBmp(bytes: Uint8Array, limits: Limits): Raster {
  const bitmap = readBitmap(bytes.subarray(FILE_HEADER_BYTES));
  // Some writers state no offset for the pixels, or leave the palette out of it.
  const stated = viewOf(bytes).getUint32(10, true);
  const end = FILE_HEADER_BYTES + bitmap.length;
  const isPaletteStart = bitmap.depth <= 8 && stated === end - bitmap.palette.length;
  return decodeBitmap(bitmap, bytes.subarray(!stated || isPaletteStart ? end : stated), limits);
}
