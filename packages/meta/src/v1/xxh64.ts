const P1 = 0x9e3779b185ebca87n;
const P2 = 0xc2b2ae3d27d4eb4fn;
const P3 = 0x165667b19e3779f9n;
const P4 = 0x85ebca77c2b2ae63n;
const P5 = 0x27d4eb2f165667c5n;

const wrap = (value: bigint) => BigInt.asUintN(64, value);
const rotate = (value: bigint, bits: bigint) => wrap(value << bits) | (wrap(value) >> (64n - bits));

/**
 * XXH64 with seed 0, big-endian, of under 32 bytes: a window of four characters has at most 16.
 * The libraries for it start asynchronously, and `metaId` is synchronous.
 */
export function shortXxh64(bytes: Uint8Array): Uint8Array {
  const { length } = bytes;
  const input = new DataView(bytes.buffer, bytes.byteOffset, length);
  let hash = P5 + BigInt(length);
  let at = 0;
  for (; at + 8 <= length; at += 8) {
    const lane = rotate(input.getBigUint64(at, true) * P2, 31n) * P1;
    hash = rotate(hash ^ lane, 27n) * P1 + P4;
  }
  for (; at + 4 <= length; at += 4) {
    hash = rotate(hash ^ (BigInt(input.getUint32(at, true)) * P1), 23n) * P2 + P3;
  }
  for (; at < length; at++) hash = rotate(hash ^ (BigInt(input.getUint8(at)) * P5), 11n) * P1;

  hash = wrap(hash);
  hash = wrap((hash ^ (hash >> 33n)) * P2);
  hash = wrap((hash ^ (hash >> 29n)) * P3);
  const digest = new Uint8Array(8);
  new DataView(digest.buffer).setBigUint64(0, hash ^ (hash >> 32n));
  return digest;
}
