// The XXH32 of chunks. One vector holds the four accumulators of a chunk. Each step must wait for the
// one before, so four chunks are under way at once, each in a slot.
import { BYTES, FEATURES, OFFSETS } from './layout';
import { firstAccumulators, P1, P2, resumeXxh32, xxh32 } from './xxh32';

// For each slot: its accumulators, the address of its next stripe and the index of its chunk.
const ACCUMULATORS = memory.data(4 * 16, 16);
const POSITIONS = memory.data(4 * 4, 16);
const INDEXES = memory.data(4 * 4, 16);

// V8 would rebuild a vector constant in each turn of the loop.
const MULTIPLIERS = memory.data<u32>([P1, P2]);

/** Writes to FEATURES the XXH32 of the first `count` chunks of the last cut. */
export function hashChunks(count: usize): void {
  if (count < 4) {
    for (let i: usize = 0; i < count; i++) store<u32>(i * 4, xxh32(startOf(i), endOf(i)), FEATURES);
    return;
  }
  for (let slot: usize = 0; slot < 4; slot++) begin(slot, slot);
  for (let next: usize = 4; next < count; next++) {
    const least = min(min(rank(0), rank(1)), min(rank(2), rank(3)));
    mixStripes(least & ~15);
    finish(least & 3);
    begin(least & 3, next);
  }
  for (let slot: usize = 0; slot < 4; slot++) finish(slot);
}

function startOf(index: usize): usize {
  return index === 0 ? BYTES : endOf(index - 1);
}

function endOf(index: usize): usize {
  return BYTES + load<u32>(index * 4, OFFSETS);
}

/** The bytes that a slot has left in whole stripes, with the slot's number in the low bits. */
function rank(slot: usize): usize {
  return ((endOf(load<u32>(INDEXES + slot * 4)) - load<u32>(POSITIONS + slot * 4)) & ~15) | slot;
}

function begin(slot: usize, index: usize): void {
  v128.store(slot * 16, firstAccumulators(), ACCUMULATORS);
  store<u32>(slot * 4, <u32>startOf(index), POSITIONS);
  store<u32>(slot * 4, <u32>index, INDEXES);
}

function finish(slot: usize): void {
  const index = <usize>load<u32>(slot * 4, INDEXES);
  const accumulators = v128.load(slot * 16, ACCUMULATORS);
  const at = <usize>load<u32>(slot * 4, POSITIONS);
  store<u32>(index * 4, resumeXxh32(accumulators, startOf(index), at, endOf(index)), FEATURES);
}

/** Takes `length` more bytes in every slot. */
function mixStripes(length: usize): void {
  const p1 = v128.load32_splat(MULTIPLIERS);
  const p2 = v128.load32_splat(MULTIPLIERS, 4);
  const atA = <usize>load<u32>(POSITIONS, 0);
  const atB = <usize>load<u32>(POSITIONS, 4);
  const atC = <usize>load<u32>(POSITIONS, 8);
  const atD = <usize>load<u32>(POSITIONS, 12);
  let a = v128.load(ACCUMULATORS, 0);
  let b = v128.load(ACCUMULATORS, 16);
  let c = v128.load(ACCUMULATORS, 32);
  let d = v128.load(ACCUMULATORS, 48);
  for (let done: usize = 0; done < length; done += 16) {
    a = inline.always(mixStripe(a, atA + done, p1, p2));
    b = inline.always(mixStripe(b, atB + done, p1, p2));
    c = inline.always(mixStripe(c, atC + done, p1, p2));
    d = inline.always(mixStripe(d, atD + done, p1, p2));
  }
  v128.store(ACCUMULATORS, a, 0);
  v128.store(ACCUMULATORS, b, 16);
  v128.store(ACCUMULATORS, c, 32);
  v128.store(ACCUMULATORS, d, 48);
  for (let i: usize = 0; i < 16; i += 4)
    store<u32>(i, load<u32>(i, POSITIONS) + <u32>length, POSITIONS);
}

function mixStripe(accumulators: v128, at: usize, p1: v128, p2: v128): v128 {
  const sum = i32x4.add(accumulators, i32x4.mul(v128.load(at), p2));
  return i32x4.mul(v128.or(i32x4.shl(sum, 13), i32x4.shr_u(sum, 19)), p1);
}
