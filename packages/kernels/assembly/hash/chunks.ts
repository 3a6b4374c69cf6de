// oxlint-disable no-loss-of-precision -- AssemblyScript has 64-bit integers
// Content-defined chunking. Each `cut` function takes `length` BYTES that begin at a chunk's start,
// writes the chunks' ends to OFFSETS and returns their number. The last chunk always ends at
// `length`, so it is only final at the end of the input.
import { ISO_GEAR, V1_GEAR } from './constants';
import { BYTES, OFFSETS } from './layout';

const TABLE: usize = 256 * 8;
/** Eight tables of `gear << k`, for k from 1 to 8. */
const SHIFTED_GEAR = memory.data(8 * 256 * 8, 16);
for (let i: usize = 0; i < 8 * 256; i++) {
  const gear = <u64>load<u32>(ISO_GEAR + (i & 255) * 4);
  store<u64>(SHIFTED_GEAR + i * 8, gear << (<u64>((i >> 8) + 1)));
}

/** The rolling hash where a search gave up. */
let rolling: u64 = 0;

/**
 * The address after the first byte that matches `mask`, or 0. After k steps of `h = (h >> 1) + g`,
 * h is `(h + 2·g₁ + … + 2ᵏ·gₖ) >> k`: shifting the mask instead leaves one addition for each byte.
 */
function searchIso(at: usize, end: usize, mask: u32): usize {
  let h = rolling;
  for (; at + 8 <= end; at += 8) {
    h += load<u64>(<usize>load<u8>(at, 0) * 8, SHIFTED_GEAR);
    if ((<u32>h & (mask << 1)) === 0) return at + 1;
    h += load<u64>(<usize>load<u8>(at, 1) * 8, SHIFTED_GEAR + TABLE);
    if ((<u32>h & (mask << 2)) === 0) return at + 2;
    h += load<u64>(<usize>load<u8>(at, 2) * 8, SHIFTED_GEAR + 2 * TABLE);
    if ((<u32>h & (mask << 3)) === 0) return at + 3;
    h += load<u64>(<usize>load<u8>(at, 3) * 8, SHIFTED_GEAR + 3 * TABLE);
    if ((<u32>h & (mask << 4)) === 0) return at + 4;
    h += load<u64>(<usize>load<u8>(at, 4) * 8, SHIFTED_GEAR + 4 * TABLE);
    if ((<u32>h & (mask << 5)) === 0) return at + 5;
    h += load<u64>(<usize>load<u8>(at, 5) * 8, SHIFTED_GEAR + 5 * TABLE);
    if ((<u32>h & (mask << 6)) === 0) return at + 6;
    h += load<u64>(<usize>load<u8>(at, 6) * 8, SHIFTED_GEAR + 6 * TABLE);
    if ((<u32>h & (mask << 7)) === 0) return at + 7;
    h += load<u64>(<usize>load<u8>(at, 7) * 8, SHIFTED_GEAR + 7 * TABLE);
    if ((<u32>h & (mask << 8)) === 0) return at + 8;
    h >>= 8;
  }
  for (; at < end; at++) {
    h = (h + load<u64>(<usize>load<u8>(at) * 8, SHIFTED_GEAR)) >> 1;
    if ((<u32>h & mask) === 0) return at + 1;
  }
  rolling = h;
  return 0;
}

function isoChunkEnd(start: usize, end: usize, average: usize): usize {
  const least = min(start + average / 4, end);
  const centre = min(start + average - (average * 3) / 8, end);
  const most = min(start + average * 8, end);
  rolling = 0;
  let cut = inline.always(searchIso(least, centre, <u32>average * 2 - 1));
  if (cut === 0) cut = inline.always(searchIso(centre, most, <u32>average / 2 - 1));
  return cut === 0 ? most : cut;
}

export function cutIso(length: usize): usize {
  let count: usize = 0;
  let at = BYTES;
  do {
    at = inline.always(isoChunkEnd(at, BYTES + length, 1024));
    store<u32>(OFFSETS + count++ * 4, <u32>(at - BYTES));
  } while (at < BYTES + length);
  return count;
}

/** For UTF-32: twice the average, and cuts rounded down to whole characters. */
export function cutGranular(length: usize): usize {
  let count: usize = 0;
  let at = BYTES;
  do {
    at = isoChunkEnd(at, BYTES + length, 2048);
    if (at < BYTES + length) at &= ~3;
    store<u32>(OFFSETS + count++ * 4, <u32>(at - BYTES));
  } while (at < BYTES + length);
  return count;
}

/** The address of the first byte that matches `mask`, or 0. */
function searchV1(at: usize, end: usize, mask: u64): usize {
  let h = rolling;
  for (; at + 4 <= end; at += 4) {
    if (((h = rollV1(h, load<u8>(at, 0))) & mask) === 0) return at;
    if (((h = rollV1(h, load<u8>(at, 1))) & mask) === 0) return at + 1;
    if (((h = rollV1(h, load<u8>(at, 2))) & mask) === 0) return at + 2;
    if (((h = rollV1(h, load<u8>(at, 3))) & mask) === 0) return at + 3;
  }
  for (; at < end; at++) {
    if (((h = rollV1(h, load<u8>(at))) & mask) === 0) return at;
  }
  rolling = h;
  return 0;
}

function rollV1(h: u64, byte: usize): u64 {
  return (h << 1) + load<u64>(byte * 8, V1_GEAR);
}

function v1ChunkEnd(start: usize, end: usize, small: bool): usize {
  const least = min(start + (small ? 20 : 2048), end);
  const centre = min(start + (small ? 40 : 4096), end);
  const most = min(start + (small ? 640 : 65536), end);
  rolling = 0;
  let cut = searchV1(least, centre, small ? 0x016118 : 0x0003590703530000);
  if (cut === 0) cut = searchV1(centre, most, small ? 0x00a0b1 : 0x0000d90003530000);
  return cut === 0 ? most : cut;
}

/** The first `small` chunks are of the small kind. */
export function cutV1(length: usize, small: usize): usize {
  let count: usize = 0;
  let at = BYTES;
  do {
    at = v1ChunkEnd(at, BYTES + length, count < small);
    store<u32>(OFFSETS + count++ * 4, <u32>(at - BYTES));
  } while (at < BYTES + length);
  return count;
}
