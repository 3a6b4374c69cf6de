// Grey, and the weighted sums of a resampling pass. Weights have 16 bits here, for the sake of the
// dot product: a larger one comes as two halves, and the high half's sum is shifted into place.
import { blend, channels, colourPicker, input, putOnWhite, TILE } from './colour';

const OUTPUTS: i32 = 32;
const WINDOWS: i32 = 2 * OUTPUTS;
// The number of rows that are added to the column sums at once.
export const BAND: i32 = 8;
const GREY_ROW: i32 = (TILE + 16) * 2;

const grey: usize = memory.data(BAND * GREY_ROW, 16);
// For each four columns, a vector from each pair of rows.
const pairs: usize = memory.data(BAND * TILE * 2, 16);
// No pixel lies in the windows of more than five outputs. A window is padded to 16 weights.
export const weights: usize = memory.data((2 * 5 * TILE + WINDOWS * 16) * 2, 16);
// For each window: its first pixel and its padded number of weights.
export const windows: usize = memory.data(WINDOWS * 8, 16);
// For each of four rows: the sum of each output.
export const rowSums: usize = memory.data(4 * OUTPUTS * 4, 16);
export const bandWeights: usize = memory.data(BAND * 2, 16);
export const columnSums: usize = memory.data(OUTPUTS * TILE * 4, 16);

// Red's and blue's factors, then half of green's twice, since its 38470 doesn't fit a signed lane.
// V8 keeps a vector from memory in a register, and would build any other anew in each round of a loop.
const FACTORS: usize = memory.data<i16>([19595, 7471, 19235, 19235]);
const LOW_BYTE: usize = memory.data<u16>([255]);

function luma(
  at: usize,
  pick: v128,
  lowByte: v128,
  ofRedBlue: v128,
  ofGreen: v128,
  bias: v128,
): v128 {
  const pixels = i8x16.swizzle(v128.load(at), pick);
  const sum = i32x4.add(
    i32x4.dot_i16x8_s(v128.and(pixels, lowByte), ofRedBlue),
    i32x4.dot_i16x8_s(i16x8.shr_u(pixels, 8), ofGreen),
  );
  return i32x4.shr_u(i32x4.add(sum, bias), 16);
}

// Turns the input into a row of the band.
export function toGrey(row: i32, count: i32, rounding: i32): void {
  if (blend) putOnWhite(count);
  const pick = v128.load(colourPicker);
  const lowByte = v128.load16_splat(LOW_BYTE);
  const ofRedBlue = v128.load32_splat(FACTORS);
  const ofGreen = v128.load32_splat(FACTORS, 4);
  const bias = i32x4.splat(rounding);
  const step = 4 * channels;
  let to = grey + row * GREY_ROW;
  for (let from = input, end = to + 2 * count; to < end; from += 4 * step, to += 32) {
    const a = inline.always(luma(from, pick, lowByte, ofRedBlue, ofGreen, bias));
    const b = inline.always(luma(from + step, pick, lowByte, ofRedBlue, ofGreen, bias));
    const c = inline.always(luma(from + 2 * step, pick, lowByte, ofRedBlue, ofGreen, bias));
    const d = inline.always(luma(from + 3 * step, pick, lowByte, ofRedBlue, ofGreen, bias));
    v128.store(to, i16x8.narrow_i32x4_s(a, b));
    v128.store(to, i16x8.narrow_i32x4_s(c, d), 16);
  }
}

// Two vectors' lanes added in pairs.
function addPairs(a: v128, b: v128): v128 {
  return i32x4.add(v128.shuffle<i32>(a, b, 0, 2, 4, 6), v128.shuffle<i32>(a, b, 1, 3, 5, 7));
}

function addTo(at: usize, value: i32): void {
  store<i32>(at, load<i32>(at) + value);
}

// Adds each window of the band's first four rows, which share each load of the weights, to its output.
export function sumRows(): void {
  let weight = weights;
  for (let window = 0; window < WINDOWS; window++) {
    let pixel = grey + 2 * load<i32>(windows + window * 8);
    const end = weight + 2 * load<i32>(windows + window * 8, 4);
    if (weight === end) continue;
    let a = i32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (; weight < end; weight += 16, pixel += 16) {
      const factors = v128.load(weight);
      a = i32x4.add(a, i32x4.dot_i16x8_s(v128.load(pixel), factors));
      b = i32x4.add(b, i32x4.dot_i16x8_s(v128.load(pixel, GREY_ROW), factors));
      c = i32x4.add(c, i32x4.dot_i16x8_s(v128.load(pixel, 2 * GREY_ROW), factors));
      d = i32x4.add(d, i32x4.dot_i16x8_s(v128.load(pixel, 3 * GREY_ROW), factors));
    }
    const sums = i32x4.shl(addPairs(addPairs(a, b), addPairs(c, d)), 16 * (window & 1));
    const to = rowSums + 4 * (window >> 1);
    addTo(to, i32x4.extract_lane(sums, 0));
    addTo(to + 4 * OUTPUTS, i32x4.extract_lane(sums, 1));
    addTo(to + 8 * OUTPUTS, i32x4.extract_lane(sums, 2));
    addTo(to + 12 * OUTPUTS, i32x4.extract_lane(sums, 3));
  }
}

// Puts each two rows of the band side by side, column by column, as the dot product wants them.
export function pairRows(count: i32): void {
  for (let pair = 0; pair < BAND / 2; pair++) {
    let to = pairs + 16 * pair;
    for (let at = grey + 2 * pair * GREY_ROW, end = at + 2 * count; at < end; at += 16, to += 128) {
      const upper = v128.load(at);
      const lower = v128.load(at, GREY_ROW);
      v128.store(to, v128.shuffle<i16>(upper, lower, 0, 8, 1, 9, 2, 10, 3, 11));
      v128.store(to, v128.shuffle<i16>(upper, lower, 4, 12, 5, 13, 6, 14, 7, 15), 64);
    }
  }
}

export function addToColumns(output: i32, count: i32, shift: i32): void {
  const a = v128.load32_splat(bandWeights);
  const b = v128.load32_splat(bandWeights, 4);
  const c = v128.load32_splat(bandWeights, 8);
  const d = v128.load32_splat(bandWeights, 12);
  let to = columnSums + output * TILE * 4;
  for (let at = pairs, end = to + 4 * count; to < end; at += 64, to += 16) {
    const upper = i32x4.add(
      i32x4.dot_i16x8_s(v128.load(at), a),
      i32x4.dot_i16x8_s(v128.load(at, 16), b),
    );
    const lower = i32x4.add(
      i32x4.dot_i16x8_s(v128.load(at, 32), c),
      i32x4.dot_i16x8_s(v128.load(at, 48), d),
    );
    v128.store(to, i32x4.add(v128.load(to), i32x4.shl(i32x4.add(upper, lower), shift)));
  }
}
