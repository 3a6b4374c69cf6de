import type { Limits } from '@iscc-kit/registry';
import { concat } from '@iscc-kit/extractor-common/internal/bytes';
import { type BareJpeg, bareJpeg } from '../containers/bare-jpeg.ts';
import { cutOff } from '../errors.ts';
import { checkPixelCount } from '../header.ts';
import type { Decoded } from '../picture.ts';
import { decode, readHeader } from './sharp.ts';

/**
 * Bytes that are left over after a scan can mean that the decoder lost its place in it. They are
 * harmless if they are all alike, or if they stand before the end marker.
 */
function isPadding(complaint: string, { scans }: BareJpeg): boolean {
  const [, count, marker] = /(\d+) extraneous bytes before marker 0x(..)/.exec(complaint) ?? [];
  if (count === undefined) return false;
  const endsAlike = (scan: Uint8Array) =>
    scan.subarray(-Math.max(Number(count), 4)).every((byte) => byte === scan.at(-1));
  return marker === 'd9' || scans.some(endsAlike);
}

export async function decodeJpeg(bytes: Uint8Array, limits: Limits): Promise<Decoded> {
  const jpeg = bareJpeg(bytes);
  checkPixelCount(jpeg, limits);
  async function decodeParts(parts: readonly Uint8Array[]) {
    const file = concat(parts);
    return decode(file, await readHeader(file), (complaint) => isPadding(complaint, jpeg));
  }
  const decoded = await decodeParts(jpeg.bare);
  if (!jpeg.lacksEnd) return decoded;

  // libvips doesn't complain of data that ends within the last rows.
  if (decoded.warnings.length > 0) throw cutOff();
  const padded = await decodeParts(jpeg.padded);
  if (Buffer.compare(decoded.raster.data, padded.raster.data) !== 0) throw cutOff();
  return decoded;
}
