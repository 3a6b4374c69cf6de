import { BYTES, CODE_POINTS, FEATURES, OFFSETS } from './layout';
import { xxh32 } from './xxh32';
import { xxh32Neighbours, xxh32Sliding13, xxh32x4 } from './xxh32x4';

const WIDTH: usize = 13;
/** The characters in 16 neighbouring windows. */
const SPAN: usize = 16 + WIDTH - 1;
const STEPS = memory.data<u32>([0, 1, 2, 3, 4, 5, 6, 7]);

/**
 * Writes to FEATURES the XXH32 of the UTF-8 of each window over `count` CODE_POINTS, and returns how
 * many there are. `gap` is 1 for a space between each two characters, else 0.
 */
export function hashWindows(count: usize, gap: usize): usize {
  if (gap === 0 && count >= WIDTH && narrowAscii(count)) {
    xxh32Sliding13(BYTES, BYTES + count - WIDTH + 1, FEATURES);
    return count - WIDTH + 1;
  }
  const end = encode(count, gap);
  if (count < WIDTH) {
    store<u32>(FEATURES, xxh32(BYTES, count === 0 ? end : end - gap));
    return 1;
  }
  const windows = count - WIDTH + 1;
  for (let at: usize = 0; at < windows * 4;) {
    const run = gap === 0 ? inline.always(asciiWindows(at, count * 4)) : 0;
    if (run > 0) {
      const first = <usize>load<u32>(at, OFFSETS);
      xxh32Sliding13(first, first + run, FEATURES + at);
      at += run * 4;
    } else {
      v128.store(at, inline.always(hashFour(at, gap)), FEATURES);
      at += 16;
    }
  }
  return windows;
}

/** Whether all are ASCII. Then they are in BYTES, and need no OFFSETS. */
function narrowAscii(count: usize): bool {
  memory.fill(CODE_POINTS + count * 4, 0, 64);
  for (let at: usize = 0; at < count; at += 16) {
    const from = CODE_POINTS + at * 4;
    // Narrowing saturates, so any other character keeps its top bit.
    const bytes = i8x16.narrow_i16x8_u(
      i16x8.narrow_i32x4_s(v128.load(from), v128.load(from, 16)),
      i16x8.narrow_i32x4_s(v128.load(from, 32), v128.load(from, 48)),
    );
    if (i8x16.bitmask(bytes) !== 0) return false;
    v128.store(at, bytes, BYTES);
  }
  return true;
}

/** How many windows from `at` on have only ASCII, in steps of 16. Both arguments are offsets in OFFSETS. */
function asciiWindows(at: usize, end: usize): usize {
  let next = at;
  while (
    next + SPAN * 4 <= end &&
    load<u32>(next, OFFSETS + SPAN * 4) - load<u32>(next, OFFSETS) === SPAN
  ) {
    next += 16 * 4;
  }
  return (next - at) / 4;
}

function hashFour(at: usize, gap: usize): v128 {
  const starts = v128.load(at, OFFSETS);
  const ends = i32x4.sub(v128.load(at, OFFSETS + WIDTH * 4), i32x4.splat(<i32>gap));
  const lengths = i32x4.sub(ends, starts);
  const length = i32x4.extract_lane(lengths, 0);
  const areClose = load<u32>(at, OFFSETS + 3 * 4) - load<u32>(at, OFFSETS) <= 12;
  return areClose && i32x4.all_true(i32x4.eq(lengths, i32x4.splat(length)))
    ? inline.always(xxh32Neighbours(starts, length))
    : inline.always(xxh32x4(starts, lengths));
}

/** Writes the UTF-8 to BYTES and each character's address to OFFSETS. Returns the end. */
function encode(count: usize, gap: usize): usize {
  let out = BYTES;
  let at: usize = 0;
  for (; at + 32 <= count * 4; at += 32) {
    const low = v128.load(at, CODE_POINTS);
    const high = v128.load(at, CODE_POINTS + 16);
    const halves = i16x8.narrow_i32x4_u(low, high);
    if (gap === 0 && !v128.any_true(i16x8.shr_u(halves, 7))) {
      // Eight ASCII characters.
      v128.store(out, i8x16.narrow_i16x8_u(halves, halves));
      inline.always(storeOffsets(at, out, 0));
      out += 8;
    } else if (gap === 0 && inline.always(haveTwoBytes(halves))) {
      const leads = v128.or(i16x8.shr_u(halves, 6), i16x8.splat(<i16>0x80c0));
      v128.store(out, v128.or(leads, i16x8.shr_u(i16x8.shl(halves, 10), 2)));
      inline.always(storeOffsets(at, out, 1));
      out += 16;
    } else {
      out = inline.always(encodeEach(at, at + 32, out, gap));
    }
  }
  out = encodeEach(at, count * 4, out, gap);
  // The spare lanes of the last four windows read on, as if one-byte characters followed.
  for (let i: usize = 0; i < 4; i++) store<u32>(OFFSETS + (count + i) * 4, <u32>(out + i));
  return out;
}

/** For eight code points of 16 bits. Narrowing saturates, so a larger one is no less than 0xffff. */
function haveTwoBytes(halves: v128): bool {
  return i16x8.all_true(i16x8.shr_u(halves, 7)) && !v128.any_true(i16x8.shr_u(halves, 11));
}

/** The addresses of eight characters from `out` on, each of `1 << shift` bytes. */
function storeOffsets(at: usize, out: usize, shift: i32): void {
  const first = i32x4.splat(<i32>out);
  v128.store(at, i32x4.add(first, i32x4.shl(v128.load(STEPS), shift)), OFFSETS);
  v128.store(at, i32x4.add(first, i32x4.shl(v128.load(STEPS, 16), shift)), OFFSETS + 16);
}

function encodeEach(at: usize, end: usize, out: usize, gap: usize): usize {
  for (; at < end; at += 4) {
    const c = load<u32>(at, CODE_POINTS);
    store<u32>(at, <u32>out, OFFSETS);
    // Each character is followed by a space, which the next one overwrites unless there is a gap.
    if (c < 0x80) {
      store<u32>(out, 0x2000 | c);
      out += 1 + gap;
    } else if (c < 0x800) {
      store<u32>(out, 0x2080c0 | (c >> 6) | ((c & 63) << 8));
      out += 2 + gap;
    } else if (c < 0x10000) {
      store<u32>(out, 0x208080e0 | (c >> 12) | (((c >> 6) & 63) << 8) | ((c & 63) << 16));
      out += 3 + gap;
    } else {
      const middle = (((c >> 12) & 63) << 8) | (((c >> 6) & 63) << 16);
      store<u32>(out, 0x808080f0 | (c >> 18) | middle | ((c & 63) << 24));
      store<u8>(out, 0x20, 4);
      out += 4 + gap;
    }
  }
  return out;
}
