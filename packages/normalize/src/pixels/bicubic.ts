/** Pillow's bicubic filter in 8-bit mode. The order of the floating-point operations matters. */
import type { FilterWindow } from '@iscc-kit/kernels/pixels';

export const SIZE = 32;
const PRECISION = 22;
const ONE = 1 << PRECISION;

/** The Keys cubic with a = −0.5. */
function cubic(offset: number): number {
  const x = offset < 0 ? -offset : offset;
  if (x < 1) return (1.5 * x - 2.5) * x * x + 1;
  return x < 2 ? (((x - 5) * x + 8) * x - 4) * -0.5 : 0;
}

/** The windows that take `length` inputs to 32. If `mirrored`, the inputs are stored in reverse. */
export function bicubicFilter(length: number, mirrored: boolean): FilterWindow[] {
  const scale = length / SIZE;
  const spread = Math.max(scale, 1);
  return Array.from({ length: SIZE }, (_, output) => {
    const centre = (output + 0.5) * scale;
    const start = Math.max(0, Math.trunc(centre - 2 * spread + 0.5));
    const end = Math.min(length, Math.trunc(centre + 2 * spread + 0.5));
    const share = (x: number) => cubic((x - centre + 0.5) * (1 / spread));
    let total = 0;
    for (let x = start; x < end; x++) total += share(x);
    const weight = (x: number) => {
      const exact = (share(x) / total) * ONE;
      return (exact < 0 ? exact - 0.5 : exact + 0.5) | 0;
    };
    if (!mirrored) return { start, end, weight };
    return { start: length - end, end: length - start, weight: (x) => weight(length - 1 - x) };
  });
}

/** A weighted sum as a pixel. */
export function toByte(sum: number): number {
  const value = (sum + ONE / 2) >> PRECISION;
  return value < 0 ? 0 : value > 255 ? 255 : value;
}
