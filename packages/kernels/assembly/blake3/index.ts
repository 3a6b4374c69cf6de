// The tree of BLAKE3, without a key. Four chunks, or four parents, are hashed at once.
import { compress } from './generated/compress'; // from scripts/blake3-compress.js
import { CHAIN, IV, MESSAGE } from './state';

const BLOCK: usize = 64;
const CHUNK: usize = 1024;
const NODE: usize = 32;

const CHUNK_START: u32 = 1;
const CHUNK_END: u32 = 2;
const PARENT: u32 = 4;
const ROOT: u32 = 8;

/** The most bytes in one call: a power of two of chunks, so that they are a subtree. */
export const MAX_INPUT: usize = 64 * CHUNK;
/** Chaining values. The margins of both areas are for lanes that have no work. */
export const NODES: usize = 4 << 10;
export const INPUT: usize = NODES + (MAX_INPUT / CHUNK + 4) * NODE;

memory.grow(<i32>((INPUT + MAX_INPUT + 4 * CHUNK) >> 16) + 1 - memory.size());

/** Hashes `length` bytes of INPUT, which have `offset` bytes before them, to the first of NODES. */
export function hashSubtree(length: usize, offset: f64, isRoot: bool): void {
  const firstChunk = <u64>offset / CHUNK;
  const whole = length / CHUNK;
  const count = max(1, (length + CHUNK - 1) / CHUNK);
  const lastFlags = CHUNK_END | (isRoot && count === 1 ? ROOT : 0);
  for (let i: usize = 0; i < whole; i += 4) hashChunks(i, CHUNK, firstChunk, lastFlags);
  if (whole < count) {
    memory.fill(INPUT + length, 0, BLOCK);
    hashChunks(whole, length % CHUNK, firstChunk, lastFlags);
  }
  joinNodes(count, isRoot);
}

/** Joins `count` NODES into the first, level by level. A node without a partner moves up as it is. */
export function joinNodes(count: usize, isRoot: bool): void {
  for (; count > 1; count = (count + 1) / 2) {
    const last = NODES + (count - 1) * NODE;
    const lastLow = v128.load(last);
    const lastHigh = v128.load(last, 16);
    const pairs = count / 2;
    for (let i: usize = 0; i < pairs; i += 4) {
      startChain();
      loadBlocks(NODES + i * BLOCK, BLOCK);
      compress(i32x4.splat(0), 0, <u32>BLOCK, PARENT | (isRoot && count === 2 ? ROOT : 0));
      storeChain(NODES + i * NODE);
    }
    if (count % 2 === 1) {
      v128.store(NODES + pairs * NODE, lastLow);
      v128.store(NODES + pairs * NODE, lastHigh, 16);
    }
  }
}

/** Four chunks of `length` bytes each. Those of one subtree share the high word of their counter. */
function hashChunks(index: usize, length: usize, firstChunk: u64, lastFlags: u32): void {
  const counter = firstChunk + index;
  const low = i32x4.add(i32x4.splat(<u32>counter), i32x4(0, 1, 2, 3));
  startChain();
  let at: usize = 0;
  do {
    const flags = (at === 0 ? CHUNK_START : 0) | (at + BLOCK >= length ? lastFlags : 0);
    loadBlocks(INPUT + index * CHUNK + at, CHUNK);
    compress(low, <u32>(counter >> 32), <u32>min(BLOCK, length - at), flags);
    at += BLOCK;
  } while (at < length);
  storeChain(NODES + index * NODE);
}

function startChain(): void {
  for (let i: usize = 0; i < 8; i++) v128.store(i * 16, v128.load32_splat(i * 4, IV), CHAIN);
}

function loadBlocks(first: usize, stride: usize): void {
  inline.always(transpose(first, stride, MESSAGE, 16));
  inline.always(transpose(first + 16, stride, MESSAGE + 64, 16));
  inline.always(transpose(first + 32, stride, MESSAGE + 128, 16));
  inline.always(transpose(first + 48, stride, MESSAGE + 192, 16));
}

function storeChain(first: usize): void {
  transpose(CHAIN, 16, first, NODE);
  transpose(CHAIN + 64, 16, first + 16, NODE);
}

/** Copies four rows of four words as columns. */
function transpose(from: usize, fromStride: usize, to: usize, toStride: usize): void {
  const a = v128.load(from);
  const b = v128.load(from + fromStride);
  const c = v128.load(from + 2 * fromStride);
  const d = v128.load(from + 3 * fromStride);
  const abLow = i32x4.shuffle(a, b, 0, 4, 1, 5);
  const cdLow = i32x4.shuffle(c, d, 0, 4, 1, 5);
  const abHigh = i32x4.shuffle(a, b, 2, 6, 3, 7);
  const cdHigh = i32x4.shuffle(c, d, 2, 6, 3, 7);
  v128.store(to, i64x2.shuffle(abLow, cdLow, 0, 2));
  v128.store(to + toStride, i64x2.shuffle(abLow, cdLow, 1, 3));
  v128.store(to + 2 * toStride, i64x2.shuffle(abHigh, cdHigh, 0, 2));
  v128.store(to + 3 * toStride, i64x2.shuffle(abHigh, cdHigh, 1, 3));
}
