import { loadPair, plus, storePair, times } from './pairs';

/** One channel of two RGB pixels. */
function channelOf(pixels: v128, channel: i8): v128 {
  const picks = i32x4(0x80808000 + channel, 0x80808003 + channel, -1, -1);
  return f64x2.convert_low_i32x4_s(i8x16.swizzle(pixels, picks));
}

export function mixColours(to: usize, from: usize, count: usize, r: f64, g: f64, b: f64): void {
  const red = f64x2.splat(r);
  const green = f64x2.splat(g);
  const blue = f64x2.splat(b);
  for (const end = to + 4 * count; to < end; to += 8, from += 6) {
    const pixels = v128.load64_zero(from);
    const most = plus(times(red, channelOf(pixels, 0)), times(green, channelOf(pixels, 1)));
    storePair(to, plus(most, times(blue, channelOf(pixels, 2))));
  }
}

/** Five rows, weighted 1 4 6 4 1. It may write one value too many. */
function smooth(
  to: usize,
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  e: usize,
  size: usize,
  scale: f64,
): void {
  const four = f64x2.splat(4);
  const six = f64x2.splat(6);
  const factor = f64x2.splat(scale);
  for (let at: usize = 0; at < size; at += 8) {
    const far = plus(loadPair(a + at), loadPair(e + at));
    const near = times(four, plus(loadPair(b + at), loadPair(d + at)));
    storePair(to + at, times(plus(plus(far, near), times(six, loadPair(c + at))), factor));
  }
}

/** Where row `y` is among the last five that were blurred across. */
function ringRow(ring: usize, stride: usize, y: i32, height: i32): usize {
  return ring + stride * (min(max(y, 0), height - 1) % 5);
}

/** In place. `scratch` has room for six rows, each 8 values longer than the plane's. */
export function blur(plane: usize, width: i32, height: i32, scratch: usize): void {
  const size: usize = 4 * width;
  const stride = size + 32;
  const ring = scratch + stride;
  for (let y = -2; y < height; y++) {
    if (y + 2 < height) {
      const row = plane + size * (y + 2);
      v128.store(scratch, v128.load32_splat(row));
      v128.store(scratch + 8 + size, v128.load32_splat(row + size - 4));
      memory.copy(scratch + 8, row, size);
      const to = ringRow(ring, stride, y + 2, height);
      smooth(to, scratch, scratch + 4, scratch + 8, scratch + 12, scratch + 16, size, 1);
    }
    if (y < 0) continue;
    smooth(
      plane + size * y,
      ringRow(ring, stride, y - 2, height),
      ringRow(ring, stride, y - 1, height),
      ringRow(ring, stride, y, height),
      ringRow(ring, stride, y + 1, height),
      ringRow(ring, stride, y + 2, height),
      size,
      1.0 / 256,
    );
  }
}
