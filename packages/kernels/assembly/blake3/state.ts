// What the compression function works on. It takes four blocks at once: one in each lane.

export const IV = memory.data<u32>([
  0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19,
]);

/** The 8 words of the chaining values, a vector for each. */
export const CHAIN = memory.data(8 * 16, 16);
/** The 16 words of the blocks, a vector for each. */
export const MESSAGE = memory.data(16 * 16, 16);

export function rotateRight(x: v128, bits: i32): v128 {
  if (bits === 16) return i16x8.shuffle(x, x, 1, 0, 3, 2, 5, 4, 7, 6);
  return v128.or(i32x4.shr_u(x, bits), i32x4.shl(x, 32 - bits));
}
