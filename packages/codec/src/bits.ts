/** Where the 1 bits are, counted from the most significant bit of the first byte. */
export function positionsOfOnes(bytes: Uint8Array): number[] {
  const all = Array.from({ length: bytes.length * 8 }, (_, position) => position);
  return all.filter((position) => (bytes[position >> 3]! << (position & 7)) & 0x80);
}

export function countOnes(bytes: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    for (let rest = bytes[at]!; rest > 0; rest &= rest - 1) count++;
  }
  return count;
}
