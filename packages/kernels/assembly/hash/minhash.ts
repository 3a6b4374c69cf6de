// The low 32 bits of `x mod (2^61 - 1)` are those of x plus 0 to 8, and those of x = a·f + b need
// only a 32-bit multiply. So a cheap test in four lanes rules out nearly every feature.
import { keepCandidates, SLACK } from './candidates';
import { MINHASH_A, MINHASH_B } from './constants';
import { FEATURES, MINIMA } from './layout';

const PRIME: u64 = (1 << 61) - 1;
const GROUP_BYTES: usize = 32 * 4;

/** For each permutation, three vectors: a, b + SLACK and minimum + SLACK. */
const TESTS = memory.data(64 * 48, 16);
const RECENT = memory.data(256 * 4, 16);

/** Lowers the 64 MINIMA by the first `count` FEATURES, which it overwrites. */
export function lowerMinima(count: usize): void {
  let end = dropRepeats(keepCandidates(FEATURES + count * 4));
  for (; (end - FEATURES) % GROUP_BYTES !== 0; end += 4) store<u32>(end, load<u32>(FEATURES));

  for (let j: usize = 0; j < 64; j++) {
    v128.store(TESTS + j * 48, i32x4.splat(load<u32>(MINHASH_A + j * 8)));
    v128.store(TESTS + j * 48, i32x4.splat(load<u32>(MINHASH_B + j * 8) + SLACK), 16);
    setMinimum(j, load<u32>(MINIMA + j * 4));
  }
  for (let group = FEATURES; group < end; group += GROUP_BYTES) {
    for (let passed = testGroup(group); passed !== 0; passed &= passed - 1) {
      lowerExactly(<usize>ctz(passed), group);
    }
  }
}

/** A feature that holds a minimum passes the test each time, which would slow periodic input. */
function dropRepeats(end: usize): usize {
  // Slot i starts with a value that doesn't belong in it, so nothing matches by chance.
  for (let i: u32 = 0; i < 256; i++) store<u32>(RECENT + i * 4, i + 1);
  let kept = FEATURES;
  for (let at = FEATURES; at < end; at += 4) {
    const feature = load<u32>(at);
    const slot = <usize>(feature & 255) * 4;
    store<u32>(kept, feature);
    kept += <usize>(load<u32>(slot, RECENT) !== feature) * 4;
    store<u32>(slot, feature, RECENT);
  }
  return kept;
}

/** A bit for each permutation whose minimum one of the group's features might lower. */
function testGroup(group: usize): u64 {
  const f0 = v128.load(group, 0);
  const f1 = v128.load(group, 16);
  const f2 = v128.load(group, 32);
  const f3 = v128.load(group, 48);
  const f4 = v128.load(group, 64);
  const f5 = v128.load(group, 80);
  const f6 = v128.load(group, 96);
  const f7 = v128.load(group, 112);
  let passed: u64 = 0;
  for (let test: usize = 0; test < 64 * 48; test += 48) {
    const a = v128.load(test, TESTS);
    const b = v128.load(test, TESTS + 16);
    const least = i32x4.min_u(
      i32x4.min_u(lesser(f0, f1, a, b), lesser(f2, f3, a, b)),
      i32x4.min_u(lesser(f4, f5, a, b), lesser(f6, f7, a, b)),
    );
    if (v128.any_true(i32x4.le_u(least, v128.load(test, TESTS + 32)))) {
      passed |= (<u64>1) << (<u64>(test / 48));
    }
  }
  return passed;
}

function lesser(f: v128, g: v128, a: v128, b: v128): v128 {
  return i32x4.min_u(i32x4.add(i32x4.mul(f, a), b), i32x4.add(i32x4.mul(g, a), b));
}

function lowerExactly(j: usize, group: usize): void {
  const a = load<u64>(MINHASH_A + j * 8);
  const b = load<u64>(MINHASH_B + j * 8);
  let minimum = load<u32>(MINIMA + j * 4);
  for (let at = group; at < group + GROUP_BYTES; at += 4) {
    const x = a * <u64>load<u32>(at) + b;
    const folded = (x & PRIME) + (x >> 61);
    minimum = min(minimum, <u32>(folded >= PRIME ? folded - PRIME : folded));
  }
  setMinimum(j, minimum);
}

function setMinimum(j: usize, minimum: u32): void {
  store<u32>(MINIMA + j * 4, minimum);
  v128.store(TESTS + j * 48, i32x4.splat(min(minimum, u32.MAX_VALUE - SLACK) + SLACK), 32);
}
