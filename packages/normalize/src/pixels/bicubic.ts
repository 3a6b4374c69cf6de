/** Pillow's bicubic filter in 8-bit mode. The order of the floating-point operations matters. */
import type { FilterWindow } from '@iscc-kit/kernels/internal/pixels';

export const SIZE = 32;
const PRECISION = 22;
const ONE = 1 << PRECISION;

/** The Keys cubic with a = −0.5. */
function cubic(offset: number): number {
  const x = offset < 0 ? -offset : offset;
  if (x < 1) return (1.5 * x - 2.5) * x * x + 1;
  return x < 2 ? (((x - 5) * x + 8) * x - 4) * -0.5 : 0;
}

/** A class, since V8 would optimise closures anew for each image. */
class BicubicWindow implements FilterWindow {
  readonly start: number;
  readonly end: number;
  readonly #centre: number;
  readonly #spread: number;
  readonly #total: number;
  /** Set if the inputs are stored in reverse. */
  readonly #last: number | undefined;

  constructor(output: number, length: number, mirrored: boolean) {
    const scale = length / SIZE;
    this.#spread = Math.max(scale, 1);
    this.#centre = (output + 0.5) * scale;
    const start = Math.max(0, Math.trunc(this.#centre - 2 * this.#spread + 0.5));
    const end = Math.min(length, Math.trunc(this.#centre + 2 * this.#spread + 0.5));
    let total = 0;
    for (let x = start; x < end; x++) total += this.#share(x);
    this.#total = total;
    this.#last = mirrored ? length - 1 : undefined;
    this.start = mirrored ? length - end : start;
    this.end = mirrored ? length - start : end;
  }

  #share(x: number): number {
    return cubic((x - this.#centre + 0.5) * (1 / this.#spread));
  }

  weight(input: number): number {
    const x = this.#last === undefined ? input : this.#last - input;
    const exact = (this.#share(x) / this.#total) * ONE;
    return (exact < 0 ? exact - 0.5 : exact + 0.5) | 0;
  }
}

/** The windows that take `length` inputs to 32. If `mirrored`, the inputs are stored in reverse. */
export const bicubicFilter = (length: number, mirrored: boolean): FilterWindow[] =>
  Array.from({ length: SIZE }, (_, output) => new BicubicWindow(output, length, mirrored));

/** A weighted sum as a pixel. */
export function toByte(sum: number): number {
  const value = (sum + ONE / 2) >> PRECISION;
  return value < 0 ? 0 : value > 255 ? 255 : value;
}
