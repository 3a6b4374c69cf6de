/**
 * Multi-index hashing. A 64-bit code is four bands of 16 bits. Two codes within a radius of 4q + a
 * differ by at most q bits in one of the first a + 1 bands, or by at most q − 1 in one of the others:
 * else they would differ in 4q + a + 1. So looking up those few band values misses nothing.
 */
export const BANDS = [0, 1, 2, 3] as const;
export const BAND_VALUES = 2 ** 16;

export function countOnes(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** How far a band may differ. It is −1 for a band that needs no look. */
export const bandRadius = (radius: number, band: number) => (radius - band) >> 2;

const masks: Uint16Array[] = [];

/** Every 16-bit mask with at most `ones` bits set. */
export function masksWithin(ones: number): Uint16Array {
  return (masks[ones + 1] ??= new Uint16Array(BAND_VALUES)
    .map((_, mask) => mask)
    .filter((mask) => countOnes(mask) <= ones));
}

export const probeCount = (radius: number) =>
  BANDS.reduce<number>((sum, band) => sum + masksWithin(bandRadius(radius, band)).length, 0);
