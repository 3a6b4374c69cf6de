import { BYTES, CODE_POINTS, FEATURES, OFFSETS } from './layout';
import { xxh32 } from './xxh32';
import { xxh32Sliding13, xxh32x4 } from './xxh32x4';

const WIDTH: usize = 13;

/**
 * Writes to FEATURES the XXH32 of the UTF-8 of each window over `count` CODE_POINTS, and returns how
 * many there are. `gap` is 1 for a space between each two characters, else 0.
 */
export function hashWindows(count: usize, gap: usize): usize {
  const end = encode(count, gap);
  if (count < WIDTH) {
    store<u32>(FEATURES, xxh32(BYTES, count === 0 ? end : end - gap));
    return 1;
  }
  const windows = count - WIDTH + 1;
  for (let at: usize = 0; at < windows * 4; at += 16) {
    const first = load<u32>(at, OFFSETS);
    if (load<u32>(at, OFFSETS + 16 * 4) - first === 16 && gap === 0) {
      v128.store(at, inline.always(xxh32Sliding13(first)), FEATURES);
    } else {
      const starts = v128.load(at, OFFSETS);
      const ends = i32x4.sub(v128.load(at, OFFSETS + WIDTH * 4), i32x4.splat(<i32>gap));
      v128.store(at, inline.always(xxh32x4(starts, i32x4.sub(ends, starts))), FEATURES);
    }
  }
  return windows;
}

/** Writes the UTF-8 to BYTES and each character's address to OFFSETS. Returns the end. */
function encode(count: usize, gap: usize): usize {
  let out = BYTES;
  for (let at: usize = 0; at < count * 4; at += 4) {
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
  // The spare lanes of the last four windows read on, as if one-byte characters followed.
  for (let i: usize = 0; i < 4; i++) store<u32>(OFFSETS + (count + i) * 4, <u32>(out + i));
  return out;
}
