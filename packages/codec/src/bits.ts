/** Where the 1 bits are, counted from the most significant bit of the first byte. */
export function positionsOfOnes(bytes: Uint8Array): number[] {
  const all = Array.from({ length: bytes.length * 8 }, (_, position) => position);
  return all.filter((position) => (bytes[position >> 3]! << (position & 7)) & 0x80);
}
