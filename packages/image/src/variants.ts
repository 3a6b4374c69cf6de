import { SIZE } from './grid.ts';
import { imageCode } from './iso.ts';

/** The Image-Codes of 32×32 pixels in their seven other turns and mirrorings. */
export function turnedCodes(pixels: Uint8Array, bits: number): string[] {
  return [1, 2, 3, 4, 5, 6, 7].map((turn) => {
    const turned = pixels.map((_, at) => {
      const [across, down] = [at % SIZE, Math.floor(at / SIZE)];
      const x = turn & 1 ? SIZE - 1 - across : across;
      const y = turn & 2 ? SIZE - 1 - down : down;
      return pixels[turn & 4 ? x * SIZE + y : y * SIZE + x]!;
    });
    return imageCode(turned, { bits }).iscc;
  });
}
