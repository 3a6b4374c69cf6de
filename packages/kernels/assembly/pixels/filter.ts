// Grey, and the weighted sums of a resampling pass. Weights have 16 bits here, for the sake of the
// dot product: a larger one comes as two halves, and the high half's sum is shifted into place.
import {
  alphaPicker,
  blend,
  channels,
  greenBluePicker,
  input,
  onWhite,
  redGreenPicker,
  TILE,
} from './colour';

const OUTPUTS: i32 = 32;
const WINDOWS: i32 = 2 * OUTPUTS;
// The number of rows that are added to the column sums at once.
export const BAND: i32 = 8;
const GREY_ROW: i32 = (TILE + 16) * 2;

const grey: usize = memory.data(BAND * GREY_ROW, 16);
// No pixel lies in the windows of more than five outputs. A window is padded to 16 weights.
export const weights: usize = memory.data((2 * 5 * TILE + WINDOWS * 16) * 2, 16);
// For each window: its first pixel and its padded number of weights.
export const windows: usize = memory.data(WINDOWS * 8, 16);
export const rowSums: usize = memory.data(WINDOWS * 4, 16);
export const bandWeights: usize = memory.data(BAND * 2, 16);
export const columnSums: usize = memory.data(OUTPUTS * TILE * 4, 16);

function luma(
  at: usize,
  pickRedGreen: v128,
  pickGreenBlue: v128,
  pickAlpha: v128,
  bias: v128,
  hasAlpha: bool,
): v128 {
  const pixels = v128.load(at);
  let redGreen = i8x16.swizzle(pixels, pickRedGreen);
  let greenBlue = i8x16.swizzle(pixels, pickGreenBlue);
  if (hasAlpha) {
    const alpha = i8x16.swizzle(pixels, pickAlpha);
    redGreen = inline.always(onWhite(redGreen, alpha));
    greenBlue = inline.always(onWhite(greenBlue, alpha));
  }
  // Green's 38470 doesn't fit a signed lane, so each pair takes half of it.
  const sum = i32x4.add(
    i32x4.dot_i16x8_s(redGreen, i32x4.splat(19595 | (19235 << 16))),
    i32x4.dot_i16x8_s(greenBlue, i32x4.splat(19235 | (7471 << 16))),
  );
  return i32x4.shr_u(i32x4.add(sum, bias), 16);
}

// Turns the input into a row of the band.
export function toGrey(row: i32, count: i32, rounding: i32): void {
  const redGreen = redGreenPicker();
  const greenBlue = greenBluePicker();
  const alpha = alphaPicker();
  const bias = i32x4.splat(rounding);
  const hasAlpha = blend;
  const step = 4 * channels;
  let to = grey + row * GREY_ROW;
  for (let from = input, end = to + 2 * count; to < end; from += 2 * step, to += 16) {
    const first = inline.always(luma(from, redGreen, greenBlue, alpha, bias, hasAlpha));
    const second = inline.always(luma(from + step, redGreen, greenBlue, alpha, bias, hasAlpha));
    v128.store(to, i16x8.narrow_i32x4_s(first, second));
  }
}

// Sums each window of the band's first row.
export function sumRow(): void {
  let weight = weights;
  for (let window = 0; window < WINDOWS; window++) {
    let pixel = grey + 2 * load<i32>(windows + window * 8);
    const end = weight + 2 * load<i32>(windows + window * 8, 4);
    let sum = i32x4.splat(0);
    for (; weight < end; weight += 32, pixel += 32) {
      const first = i32x4.dot_i16x8_s(v128.load(pixel), v128.load(weight));
      const second = i32x4.dot_i16x8_s(v128.load(pixel, 16), v128.load(weight, 16));
      sum = i32x4.add(sum, i32x4.add(first, second));
    }
    const low = i32x4.extract_lane(sum, 0) + i32x4.extract_lane(sum, 1);
    const high = i32x4.extract_lane(sum, 2) + i32x4.extract_lane(sum, 3);
    store<i32>(rowSums + window * 4, low + high);
  }
}

// The weighted sum of a pair of the band's rows, for four columns.
function sumPair(at: usize, pair: i32, factors: v128): v128 {
  const upper = v128.load64_zero(at + 2 * pair * GREY_ROW);
  const lower = v128.load64_zero(at + (2 * pair + 1) * GREY_ROW);
  return i32x4.dot_i16x8_s(v128.shuffle<i16>(upper, lower, 0, 8, 1, 9, 2, 10, 3, 11), factors);
}

export function addToColumns(output: i32, count: i32, shift: i32): void {
  const a = v128.load32_splat(bandWeights);
  const b = v128.load32_splat(bandWeights, 4);
  const c = v128.load32_splat(bandWeights, 8);
  const d = v128.load32_splat(bandWeights, 12);
  let to = columnSums + output * TILE * 4;
  for (let at = grey, end = grey + 2 * count; at < end; at += 8, to += 16) {
    const upper = i32x4.add(inline.always(sumPair(at, 0, a)), inline.always(sumPair(at, 1, b)));
    const lower = i32x4.add(inline.always(sumPair(at, 2, c)), inline.always(sumPair(at, 3, d)));
    v128.store(to, i32x4.add(v128.load(to), i32x4.shl(i32x4.add(upper, lower), shift)));
  }
}
