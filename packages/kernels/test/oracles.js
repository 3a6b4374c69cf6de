/** The plain definitions, which the kernels must equal. */
import xxhash from 'xxhash-wasm';

const reference = await xxhash();
export const xxh32 = (bytes) => reference.h32Raw(bytes);

export function plainMinHash({ minhashA, minhashB }, features) {
  const values = [...new Set(features)].map(BigInt);
  return minhashA.map((multiplier, j) => {
    const [a, b] = [BigInt(multiplier), BigInt(minhashB[j])];
    let minimum = 2n ** 32n;
    for (const f of values) {
      const value = (((a * f + b) % 2n ** 64n) % (2n ** 61n - 1n)) % 2n ** 32n;
      if (value < minimum) minimum = value;
    }
    return Number(minimum);
  });
}

function isoChunkLength(gear, bytes, average) {
  const [min, max] = [average / 4, Math.min(bytes.length, average * 8)];
  let h = 0;
  for (let at = min; at < max; at++) {
    h = (h >>> 1) + gear[bytes[at]];
    if ((h & (at < average - 1.5 * min ? 2 * average - 1 : average / 2 - 1)) === 0) return at + 1;
  }
  return max;
}

function v1ChunkLength(gear, bytes, index) {
  const [min, centre, max, strict, loose] =
    index < 100
      ? [20, 40, 640, 0x016118n, 0x00a0b1n]
      : [2048, 4096, 65536, 0x0003590703530000n, 0x0000d90003530000n];
  let h = 0n;
  for (let at = min; at < max && at < bytes.length; at++) {
    h = ((h << 1n) + gear[bytes[at]]) & 0xffffffffffffffffn;
    if ((h & (at < centre ? strict : loose)) === 0n) return at;
  }
  return Math.min(max, bytes.length);
}

export function plainChunks({ isoGear, v1Gear }, chunking, bytes) {
  const wideGear = v1Gear.map(BigInt);
  const lengthOf = {
    iso: (rest) => isoChunkLength(isoGear, rest, 1024),
    granular: (rest) => isoChunkLength(isoGear, rest, 2048) & ~3,
    v1: (rest, index) => v1ChunkLength(wideGear, rest, index),
  }[chunking];
  const chunks = [];
  let start = 0;
  do {
    const end = start + lengthOf(bytes.subarray(start), chunks.length);
    chunks.push({ end, feature: xxh32(bytes.subarray(start, end)) });
    start = end;
  } while (start < bytes.length);
  return chunks;
}
