// Opaque pixels at another size: rows are added up by their shares, and then columns.
import { loadPair, plus, storePair, times } from './pairs';

/** `sums` are 32-bit floats, one for each byte of the row. */
export function addRow(sums: usize, row: usize, length: usize, share: f64): void {
  const factor = f64x2.splat(share);
  for (const end = row + length; row < end; row += 4, sums += 16) {
    const four = i32x4.extend_low_i16x8_u(v128.load8x8_u(row));
    const low = f64x2.convert_low_i32x4_s(four);
    const high = f64x2.convert_low_i32x4_s(v128.shuffle<i32>(four, four, 2, 3, 2, 3));
    storePair(sums, plus(loadPair(sums), times(factor, low)));
    storePair(sums + 8, plus(loadPair(sums + 8), times(factor, high)));
  }
}

/** Each output pixel has its first input in `firsts`, and `span` 64-bit floats in `shares`. */
export function sumAcross(
  to: usize,
  sums: usize,
  width: usize,
  channels: usize,
  firsts: usize,
  shares: usize,
  span: usize,
): void {
  const half = f64x2.splat(0.5);
  // Added to this, a whole number stands in a float's low bits.
  const carrier = f64x2.splat(4503599627370496);
  for (const end = firsts + 4 * width; firsts < end; firsts += 4, to += channels) {
    let from = sums + 4 * channels * load<u32>(firsts);
    let low = f64x2.splat(0);
    let high = low;
    for (const last = shares + 8 * span; shares < last; shares += 8, from += 4 * channels) {
      const share = v128.load64_splat(shares);
      low = plus(low, times(share, loadPair(from)));
      high = plus(high, times(share, loadPair(from + 8)));
    }
    low = plus(f64x2.trunc(plus(low, half)), carrier);
    high = plus(f64x2.trunc(plus(high, half)), carrier);
    // The next pixel overwrites the bytes that are too many.
    v128.store32_lane(
      to,
      i8x16.shuffle(low, high, 0, 8, 16, 24, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
      0,
    );
  }
}
