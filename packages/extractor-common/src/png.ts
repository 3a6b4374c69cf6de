/** Writes pixels as a PNG, for a picture that its document doesn't store as a file. */
import type { Raster } from '@iscc-kit/registry';
import crc32 from 'crc-32';
import { deflate } from 'pako';
import { concat, fromLatin1, viewOf } from './bytes.ts';

const COLOUR_TYPES = { 1: 0, 2: 4, 3: 2, 4: 6 };

function words(...values: number[]): Uint8Array {
  const bytes = new Uint8Array(4 * values.length);
  values.forEach((value, at) => viewOf(bytes).setUint32(4 * at, value));
  return bytes;
}

function chunk(type: string, data: Uint8Array): Uint8Array {
  const body = concat([fromLatin1(type), data]);
  return concat([words(data.length), body, words(crc32.buf(body))]);
}

/** The bytes are in the picture's Instance-Code, so they come from a pinned library and not from the runtime's zlib. */
export function toPng({ width, height, channels, data }: Raster): Uint8Array {
  const stride = width * channels;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  return concat([
    fromLatin1('\x89PNG\r\n\x1a\n'),
    chunk(
      'IHDR',
      concat([words(width, height), Uint8Array.of(8, COLOUR_TYPES[channels], 0, 0, 0)]),
    ),
    chunk('IDAT', deflate(rows, { level: 1 })),
    chunk('IEND', new Uint8Array()),
  ]);
}
