// The mean greys of any window of a small picture, and their low frequencies.
// Every sum is taken in 64 bits and in a fixed order, so the results are those of plain JavaScript.
import { grey, SIDE } from './thumbnail';

const CELLS: i32 = 48;
const EDGES: i32 = CELLS + 1;
const FREQUENCIES: i32 = 16;

// The edges of the cells, across and then down: each one's pixel, and how far past its start it lies.
export const pixels: usize = memory.data(2 * EDGES * 4, 16);
export const parts: usize = memory.data(2 * EDGES * 8, 16);
export const cells: usize = memory.data(CELLS * CELLS * 8, 16);
// For each place in the first half of a line, the cosine of each frequency.
export const cosines: usize = memory.data((CELLS / 2) * FREQUENCIES * 8, 16);
export const weights: usize = memory.data(FREQUENCIES * FREQUENCIES * 8, 16);

// At each corner of a pixel, the sum of all pixels above and to the left.
const SUMS_ROW: i32 = (SIDE + 1) * 4;
const sums: usize = memory.data((SIDE + 1) * SUMS_ROW, 16);
const corners: usize = memory.data(EDGES * EDGES * 8, 16);
const halfway: usize = memory.data(FREQUENCIES * CELLS * 8, 16);

export function sumUp(width: i32, height: i32): void {
  for (let y = 0, from = grey; y < height; y++) {
    let row = 0;
    for (let at = sums + y * SUMS_ROW + 4, end = at + 4 * width; at < end; at += 4, from++) {
      row += load<u8>(from);
      store<i32>(at, load<i32>(at) + row, SUMS_ROW);
    }
  }
}

function between(at: usize, part: f64): f64 {
  const first = load<i32>(at);
  return <f64>first + part * <f64>(load<i32>(at, 4) - first);
}

export function readCells(area: f64): void {
  for (let row = 0, to = corners; row < EDGES; row++) {
    const start = sums + SUMS_ROW * load<i32>(pixels + 4 * (EDGES + row));
    const down = load<f64>(parts + 8 * (EDGES + row));
    for (let column = 0; column < EDGES; column++, to += 8) {
      const at = start + 4 * load<i32>(pixels + 4 * column);
      const across = load<f64>(parts + 8 * column);
      const upper = between(at, across);
      store<f64>(to, upper + down * (between(at + SUMS_ROW, across) - upper));
    }
  }
  const areas = f64x2.splat(area);
  for (let row = 0, to = cells; row < CELLS; row++) {
    for (let at = corners + 8 * EDGES * row, end = at + 8 * CELLS; at < end; at += 16, to += 16) {
      const lower = f64x2.sub(v128.load(at, 8 * EDGES + 8), v128.load(at, 8 * EDGES));
      const sum = f64x2.add(f64x2.sub(lower, v128.load(at, 8)), v128.load(at));
      v128.store(to, f64x2.div(sum, areas));
    }
  }
}

function addTerm(total: v128, halves: v128, cosine: usize): v128 {
  return f64x2.add(total, f64x2.mul(halves, v128.load(cosine)));
}

// Rounded, so that an even picture has zeros and not the noise of floating point.
function storeRounded(to: usize, stride: usize, pair: v128): void {
  store<f64>(to, Math.round(1024 * f64x2.extract_lane(pair, 0)) / 1024);
  store<f64>(to + stride, Math.round(1024 * f64x2.extract_lane(pair, 1)) / 1024);
}

// The frequencies of each line become a column. An even cosine's halves are equal, and an odd one's opposite.
function transformLines(to: usize, line: usize, count: i32): void {
  const stride: usize = 8 * count;
  for (const end = to + stride; to < end; to += 8, line += 8 * CELLS) {
    for (let frequency = 0; frequency < FREQUENCIES; frequency += 8) {
      let a = f64x2.splat(0);
      let b = a;
      let c = a;
      let d = a;
      let cosine = cosines + 8 * frequency;
      for (let at = line, last = line + 8 * (CELLS - 1); at < last; at += 8, last -= 8) {
        const halves = f64x2(load<f64>(at) + load<f64>(last), load<f64>(at) - load<f64>(last));
        a = addTerm(a, halves, cosine);
        b = addTerm(b, halves, cosine + 16);
        c = addTerm(c, halves, cosine + 32);
        d = addTerm(d, halves, cosine + 48);
        cosine += 8 * FREQUENCIES;
      }
      storeRounded(to + frequency * stride, stride, a);
      storeRounded(to + (frequency + 2) * stride, stride, b);
      storeRounded(to + (frequency + 4) * stride, stride, c);
      storeRounded(to + (frequency + 6) * stride, stride, d);
    }
  }
}

export function transform(): void {
  transformLines(halfway, cells, CELLS);
  transformLines(weights, halfway, FREQUENCIES);
}
