/** `2cos((i + ½)π/n)` for each length n. `Math.cos` is off in the last place for two of them. */
const DIVISORS: Readonly<Record<number, readonly number[]>> = {
  2: [Math.SQRT2],
  4: [1.8477590650225735, 0.7653668647301797],
  8: [1.9615705608064609, 1.6629392246050905, 1.1111404660392046, 0.39018064403225666],
  16: [
    1.9903694533443939, 1.9138806714644176, 1.76384252869671, 1.546020906725474, 1.268786568327291,
    0.9427934736519956, 0.5805693545089247, 0.19603428065912154,
  ],
  32: [
    1.9975909124103448, 1.978353019929562, 1.940062506389088, 1.8830881303660416,
    1.8079785862468867, 1.7154572200005442, 1.6064150629612899, 1.4819022507099182,
    1.3431179096940367, 1.191398608984867, 1.0282054883864433, 0.8551101868605644,
    0.6737797067844401, 0.48596035980652796, 0.2934609489107235, 0.09813534865483625,
  ],
};

/** Transforms `length` values from `start` on in place, and overwrites those of `spare`. */
function transform(values: number[], spare: number[], start: number, length: number): void {
  const half = length / 2;
  const divisors = DIVISORS[length]!;
  const middle = start + half;
  const last = start + length - 1;
  for (let i = 0; i < half; i++) {
    spare[start + i] = values[start + i]! + values[last - i]!;
    spare[middle + i] = (values[start + i]! - values[last - i]!) / divisors[i]!;
  }
  if (half > 1) {
    transform(spare, values, start, half);
    transform(spare, values, middle, half);
  }
  for (let i = 0; i < half; i++) {
    values[start + 2 * i] = spare[start + i]!;
    values[start + 2 * i + 1] = spare[middle + i]! + (i + 1 < half ? spare[middle + i + 1]! : 0);
  }
}

/**
 * The unscaled DCT-II by Lee's recursion. Flat images have ties at the median, so any other order
 * of the floating-point operations would give them other bits.
 */
export function dct(values: readonly number[]): readonly number[] {
  const all = [...values];
  transform(all, [...values], 0, all.length);
  return all;
}
