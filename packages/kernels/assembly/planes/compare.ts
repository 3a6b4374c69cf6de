// Two planes of one size. The second is `apart` bytes after the first.
import { loadPair, minus, plus, storePair, times } from './pairs';

const TILE = 8;

function both(at: usize, apart: usize): f64 {
  return <f64>load<f32>(at) + <f64>load<f32>(at + apart);
}

function bothPairs(at: usize, apart: usize): v128 {
  return plus(loadPair(at), loadPair(at + apart));
}

function addProducts(row: usize, term: f64, first: v128, second: v128, third: v128): void {
  const factor = f64x2.splat(term);
  v128.store(row, plus(v128.load(row), times(factor, first)));
  v128.store(row, plus(v128.load(row, 16), times(factor, second)), 16);
  v128.store(row, plus(v128.load(row, 32), times(factor, third)), 32);
}

/**
 * Writes the five normal equations, of six numbers each, that fit the gap to the bend, the two slopes and
 * those times the place. Gives the count of pixels sampled.
 */
export function sumDrift(
  a: usize,
  apart: usize,
  width: i32,
  height: i32,
  step: i32,
  rows: usize,
): i32 {
  const stride: usize = 4 * width;
  let count = 0;
  memory.fill(rows, 0, 240);
  for (let y = 1; y < height - 1; y += step) {
    const placeY = <f64>(2 * y) / height - 1;
    for (let x = 1 + (y % 2); x < width - 1; x += step + 1, count++) {
      const at = a + 4 * (y * width + x);
      const left = both(at - 4, apart);
      const right = both(at + 4, apart);
      const up = both(at - stride, apart);
      const down = both(at + stride, apart);
      const bend = (left + right + up + down) * 0.5 - 2 * both(at, apart);
      const slopeX = (right - left) * 0.25;
      const slopeY = (down - up) * 0.25;
      const stretchX = slopeX * (<f64>(2 * x) / width - 1);
      const stretchY = slopeY * placeY;
      const first = f64x2(bend, slopeX);
      const second = f64x2(slopeY, stretchX);
      const third = f64x2(stretchY, <f64>load<f32>(at) - <f64>load<f32>(at + apart));
      addProducts(rows, bend, first, second, third);
      addProducts(rows + 48, slopeX, first, second, third);
      addProducts(rows + 96, slopeY, first, second, third);
      addProducts(rows + 144, stretchX, first, second, third);
      addProducts(rows + 192, stretchY, first, second, third);
    }
  }
  return count;
}

export function castOf(a: usize, apart: usize, count: usize): f64 {
  let higher: f64 = 0;
  let further: f64 = 0;
  for (let at = a, end = a + 4 * count; at < end; at += 4) {
    const own = <f64>load<f32>(at);
    const other = <f64>load<f32>(at + apart);
    higher += own - other;
    further += abs(own) - abs(other);
  }
  return max(abs(higher), abs(further)) / <f64>count;
}

/** Of the pixel at `at` and the next. Their neighbours are so many bytes away. */
function gapsAt(
  at: usize,
  apart: usize,
  before: usize,
  after: usize,
  above: usize,
  below: usize,
  softness: v128,
  moveX: v128,
  moveY: v128,
): v128 {
  const own = loadPair(at);
  const other = loadPair(at + apart);
  const left = bothPairs(at - before, apart);
  const right = bothPairs(at + after, apart);
  const up = bothPairs(at - above, apart);
  const down = bothPairs(at + below, apart);
  const middle = plus(own, other);
  const around = plus(plus(plus(left, right), up), down);
  const bend = minus(times(around, f64x2.splat(0.5)), plus(middle, middle));
  const sharp = minus(minus(own, other), times(softness, bend));
  return minus(minus(sharp, times(moveX, minus(right, left))), times(moveY, minus(down, up)));
}

/** `movesX` and `movesY` have a 64-bit float for each column and each row. */
export function findGaps(
  a: usize,
  apart: usize,
  width: i32,
  height: i32,
  soft: f64,
  movesX: usize,
  movesY: usize,
  gaps: usize,
): void {
  const stride: usize = 4 * width;
  const last = stride - 4;
  const inward: usize = width > 1 ? 4 : 0;
  const softness = f64x2.splat(soft);
  for (let y = 0; y < height; y++, a += stride, gaps += stride) {
    const above = y > 0 ? stride : 0;
    const below = y < height - 1 ? stride : 0;
    const moveY = v128.load64_splat(movesY + 8 * y);
    for (let x: usize = 4; x < last; x += 8) {
      const moveX = v128.load(movesX + 2 * x);
      storePair(gaps + x, gapsAt(a + x, apart, 4, 4, above, below, softness, moveX, moveY));
    }
    const start = gapsAt(a, apart, 0, inward, above, below, softness, v128.load(movesX), moveY);
    const endMove = v128.load(movesX + 2 * last);
    const end = gapsAt(a + last, apart, inward, 0, above, below, softness, endMove, moveY);
    store<f32>(gaps, <f32>f64x2.extract_lane(start, 0));
    store<f32>(gaps + last, <f32>f64x2.extract_lane(end, 0));
  }
}

function highestOf(four: v128): f64 {
  const two = f32x4.pmax(four, v128.shuffle<f32>(four, four, 2, 3, 0, 1));
  return f32x4.extract_lane(f32x4.pmax(two, v128.shuffle<f32>(two, two, 1, 0, 3, 2)), 0);
}

/** Four values, or at a plane's edge one, four times. */
function loadSome(at: usize, isWhole: bool): v128 {
  return isWhole ? v128.load(at) : v128.load32_splat(at);
}

/** For each tile three 64-bit floats: its largest gap, the sum of its gaps, and the lower of its two contrasts. */
export function measureTiles(
  a: usize,
  apart: usize,
  width: i32,
  height: i32,
  gaps: usize,
  to: usize,
): void {
  for (let top = 0; top < height; top += TILE) {
    for (let left = 0; left < width; left += TILE, to += 24) {
      const across = min(TILE, width - left);
      const isWhole = across === TILE;
      let sum: f64 = 0;
      let peak = f32x4.splat(0);
      let lowA = f32x4.splat(255);
      let lowB = lowA;
      let highA = f32x4.splat(-255);
      let highB = highA;
      for (let y = top, bottom = min(top + TILE, height); y < bottom; y++) {
        const start: usize = 4 * (y * width + left);
        const end = start + 4 * across;
        for (let at = start; at < end; at += isWhole ? 16 : 4) {
          const own = loadSome(a + at, isWhole);
          const other = loadSome(a + apart + at, isWhole);
          peak = f32x4.pmax(peak, f32x4.abs(loadSome(gaps + at, isWhole)));
          lowA = f32x4.pmin(lowA, own);
          highA = f32x4.pmax(highA, own);
          lowB = f32x4.pmin(lowB, other);
          highB = f32x4.pmax(highB, other);
          sum += load<f32>(gaps + at);
          if (!isWhole) continue;
          sum = sum + load<f32>(gaps + at, 4) + load<f32>(gaps + at, 8) + load<f32>(gaps + at, 12);
        }
      }
      const contrastA = highestOf(highA) + highestOf(f32x4.neg(lowA));
      const contrastB = highestOf(highB) + highestOf(f32x4.neg(lowB));
      store<f64>(to, highestOf(peak));
      store<f64>(to, sum, 8);
      store<f64>(to, min(contrastA, contrastB), 16);
    }
  }
}
