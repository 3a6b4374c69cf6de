// XXH32 with seed 0, of four short inputs at once: one in each lane.
import { P1, P2, P3, P4, P5 } from './xxh32';

// V8 rebuilds a vector constant at each use, which costs more than a load.
const PRIMES = memory.data<u32>([P1, P2, P3, P4, P5, 0xff, 15, 0x01010101, 0x03020100]);

function constant(index: usize): v128 {
  return v128.load32_splat(PRIMES + index * 4);
}

function times(x: v128, prime: usize): v128 {
  return i32x4.mul(x, constant(prime - 1));
}

function rotate(x: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(x, bits), i32x4.shr_u(x, 32 - bits));
}

function mixStripe(lane: v128, word: v128): v128 {
  return times(rotate(i32x4.add(lane, times(word, 2)), 13), 1);
}

function mergeStripes(v1: v128, v2: v128, v3: v128, v4: v128): v128 {
  return i32x4.add(
    i32x4.add(rotate(v1, 1), rotate(v2, 7)),
    i32x4.add(rotate(v3, 12), rotate(v4, 18)),
  );
}

function mixWord(hash: v128, word: v128): v128 {
  return times(rotate(i32x4.add(hash, times(word, 3)), 17), 4);
}

function mixLowByte(hash: v128, word: v128): v128 {
  return times(rotate(i32x4.add(hash, times(v128.and(word, constant(5)), 5)), 11), 1);
}

function avalanche(hash: v128): v128 {
  hash = times(v128.xor(hash, i32x4.shr_u(hash, 15)), 2);
  hash = times(v128.xor(hash, i32x4.shr_u(hash, 13)), 3);
  return v128.xor(hash, i32x4.shr_u(hash, 16));
}

/** The word at `offset` from each of four addresses. */
function gather(a: usize, b: usize, c: usize, d: usize, offset: usize): v128 {
  let words = v128.load32_zero(a + offset);
  words = v128.load32_lane(b + offset, words, 1);
  words = v128.load32_lane(c + offset, words, 2);
  return v128.load32_lane(d + offset, words, 3);
}

/**
 * Writes to `out` the hashes of the inputs of 13 bytes that start at each byte from `at` to `end`,
 * four at a time. The second and third words of four inputs are the first and second of the next four.
 */
export function xxh32Sliding13(at: usize, end: usize, out: usize): void {
  const picks = i8x16(0, 1, 2, 3, 1, 2, 3, 4, 2, 3, 4, 5, 3, 4, 5, 6);
  const start = i32x4.add(constant(4), i32x4.splat(13));
  const p3 = constant(2);
  const p4 = constant(3);
  let first = i32x4.mul(i8x16.swizzle(v128.load(at, 0), picks), p3);
  let second = i32x4.mul(i8x16.swizzle(v128.load(at, 4), picks), p3);
  let third = i32x4.mul(i8x16.swizzle(v128.load(at, 8), picks), p3);
  for (; at < end; at += 4, out += 16) {
    const last = i8x16.swizzle(v128.load(at, 12), picks);
    let hash = i32x4.mul(rotate(i32x4.add(start, first), 17), p4);
    hash = i32x4.mul(rotate(i32x4.add(hash, second), 17), p4);
    hash = i32x4.mul(rotate(i32x4.add(hash, third), 17), p4);
    v128.store(out, inline.always(avalanche(inline.always(mixLowByte(hash, last)))));
    first = second;
    second = third;
    third = i32x4.mul(last, p3);
  }
}

/** Four inputs of one length that start within 12 bytes, so that one load holds a word of each. */
export function xxh32Neighbours(starts: v128, length: usize): v128 {
  let at = <usize>i32x4.extract_lane(starts, 0);
  const end = at + length;
  const distances = i32x4.sub(starts, i32x4.splat(<i32>at));
  const picks = i32x4.add(i32x4.mul(distances, constant(7)), constant(8));
  let hash = constant(4);
  if (length >= 16) {
    let v1 = i32x4.add(constant(0), constant(1));
    let v2 = constant(1);
    let v3 = i32x4.splat(0);
    let v4 = i32x4.neg(constant(0));
    for (; at + 16 <= end; at += 16) {
      v1 = inline.always(mixStripe(v1, i8x16.swizzle(v128.load(at, 0), picks)));
      v2 = inline.always(mixStripe(v2, i8x16.swizzle(v128.load(at, 4), picks)));
      v3 = inline.always(mixStripe(v3, i8x16.swizzle(v128.load(at, 8), picks)));
      v4 = inline.always(mixStripe(v4, i8x16.swizzle(v128.load(at, 12), picks)));
    }
    hash = inline.always(mergeStripes(v1, v2, v3, v4));
  }
  hash = i32x4.add(hash, i32x4.splat(<i32>length));
  for (; at + 4 <= end; at += 4) {
    hash = inline.always(mixWord(hash, i8x16.swizzle(v128.load(at), picks)));
  }
  for (; at < end; at++)
    hash = inline.always(mixLowByte(hash, i8x16.swizzle(v128.load(at), picks)));
  return inline.always(avalanche(hash));
}

/** Any four inputs. Every lane takes every step, and keeps the result only if its length calls for it. */
export function xxh32x4(starts: v128, lengths: v128): v128 {
  const rest = v128.and(lengths, constant(6));
  const striped = i32x4.sub(lengths, rest);
  let hash = i32x4.add(inline.always(mixStripes(starts, striped)), lengths);

  const tails = i32x4.add(starts, striped);
  const a = <usize>i32x4.extract_lane(tails, 0);
  const b = <usize>i32x4.extract_lane(tails, 1);
  const c = <usize>i32x4.extract_lane(tails, 2);
  const d = <usize>i32x4.extract_lane(tails, 3);
  let next = inline.always(gather(a, b, c, d, 0));
  let words = i32x4.shr_u(rest, 2);
  for (let offset: usize = 4; v128.any_true(words); offset += 4) {
    const active = i32x4.gt_s(words, i32x4.splat(0));
    hash = v128.bitselect(inline.always(mixWord(hash, next)), hash, active);
    next = v128.bitselect(inline.always(gather(a, b, c, d, offset)), next, active);
    words = i32x4.add(words, active);
  }
  let bytes = i32x4.shr_u(i32x4.shl(rest, 30), 30);
  while (v128.any_true(bytes)) {
    const active = i32x4.gt_s(bytes, i32x4.splat(0));
    hash = v128.bitselect(inline.always(mixLowByte(hash, next)), hash, active);
    next = i32x4.shr_u(next, 8);
    bytes = i32x4.add(bytes, active);
  }
  return inline.always(avalanche(hash));
}

/** The hash after each lane's first `striped` bytes, a multiple of 16. */
function mixStripes(starts: v128, striped: v128): v128 {
  const a = <usize>i32x4.extract_lane(starts, 0);
  const b = <usize>i32x4.extract_lane(starts, 1);
  const c = <usize>i32x4.extract_lane(starts, 2);
  const d = <usize>i32x4.extract_lane(starts, 3);
  const zero = i32x4.splat(0);
  let v1 = i32x4.add(constant(0), constant(1));
  let v2 = constant(1);
  let v3 = zero;
  let v4 = i32x4.neg(constant(0));
  for (let offset: usize = 0; ; offset += 16) {
    const active = i32x4.gt_s(striped, i32x4.splat(<i32>offset));
    if (!v128.any_true(active)) break;
    v1 = v128.bitselect(mixStripe(v1, gather(a, b, c, d, offset)), v1, active);
    v2 = v128.bitselect(mixStripe(v2, gather(a, b, c, d, offset + 4)), v2, active);
    v3 = v128.bitselect(mixStripe(v3, gather(a, b, c, d, offset + 8)), v3, active);
    v4 = v128.bitselect(mixStripe(v4, gather(a, b, c, d, offset + 12)), v4, active);
  }
  const merged = inline.always(mergeStripes(v1, v2, v3, v4));
  return v128.bitselect(constant(4), merged, i32x4.eq(striped, zero));
}
