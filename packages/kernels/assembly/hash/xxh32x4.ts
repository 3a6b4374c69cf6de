// XXH32 with seed 0, of four short inputs at once: one in each lane.
import { P1, P2, P3, P4, P5 } from './xxh32';

// V8 rebuilds a vector constant at each use, which costs more than a load.
const PRIMES = memory.data<u32>([P1, P2, P3, P4, P5, 0xff, 15]);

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

/** The four inputs of 13 bytes that start at `at`, `at + 1`, `at + 2` and `at + 3`. */
export function xxh32Sliding13(at: usize): v128 {
  let hash = i32x4.splat(P5 + 13);
  hash = inline.always(mixWord(hash, slidingWords(at)));
  hash = inline.always(mixWord(hash, slidingWords(at + 4)));
  hash = inline.always(mixWord(hash, slidingWords(at + 8)));
  return inline.always(avalanche(mixLowByte(hash, slidingWords(at + 12))));
}

function slidingWords(at: usize): v128 {
  const bytes = v128.load(at);
  return i8x16.shuffle(bytes, bytes, 0, 1, 2, 3, 1, 2, 3, 4, 2, 3, 4, 5, 3, 4, 5, 6);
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
  const merged = i32x4.add(
    i32x4.add(rotate(v1, 1), rotate(v2, 7)),
    i32x4.add(rotate(v3, 12), rotate(v4, 18)),
  );
  return v128.bitselect(constant(4), merged, i32x4.eq(striped, zero));
}
