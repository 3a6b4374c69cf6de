/** An SVG in gzip. */
import { inflate } from '@iscc-kit/extractor-common/internal/inflate';
import { limitExceeded, type Limits } from '@iscc-kit/registry';
import { cutOff, damaged } from '../errors.ts';
import { mediaTypeOf, SVG } from '../signatures.ts';

/** Enough for the comments that editors put before the root. It unpacks to 2 MB at most. */
const PACKED_START = 2048;

export function isSvgz(head: Uint8Array): boolean {
  const start = inflate(head.subarray(0, PACKED_START), 'gzip', Infinity);
  return 'data' in start && mediaTypeOf(start.data.subarray(0, 65_536)) === SVG;
}

export function unpackSvgz(bytes: Uint8Array, limits: Limits): Uint8Array {
  const result = inflate(bytes, 'gzip', limits.expandedBytes);
  if (result.outcome === 'whole') return result.data;
  if (result.outcome === 'too large')
    throw limitExceeded('The SVG unpacks to much data', 'expandedBytes', limits);
  if (result.outcome === 'unfinished') throw cutOff();
  return damaged("it can't be unpacked");
}
