// Reads four pixels at once from any format, as 16-bit lanes that hold two channels a pixel.

export const TILE: i32 = 4096;
// Loops read whole vectors, and so a little past the last pixel.
export const input: usize = memory.data(TILE * 4 + 64, 16);

// Picks the bytes red, green, blue and green again of each pixel.
export const colourPicker: usize = memory.data(16, 16);

export let channels: i32 = 0;
export let blend: bool = false;

export function setFormat(channelCount: i32, hasAlpha: bool): void {
  channels = channelCount;
  blend = hasAlpha;
  const pixels = i32x4.mul(i32x4(0, 1, 2, 3), i32x4.splat(channels * 0x01010101));
  v128.store(colourPicker, i32x4.add(pixels, i32x4.splat(channels < 3 ? 0 : 0x01020100)));
}

function picker(first: i32, second: i32): v128 {
  const pixels = i32x4.mul(i32x4(0, 1, 2, 3), i32x4.splat(channels * 0x10001));
  return i32x4.add(pixels, i32x4.splat(0x80008000 | first | (second << 16)));
}

export function redGreenPicker(): v128 {
  return channels < 3 ? picker(0, 0) : picker(0, 1);
}

export function greenBluePicker(): v128 {
  return channels < 3 ? picker(0, 0) : picker(1, 2);
}

export function alphaPicker(): v128 {
  return picker(channels - 1, channels - 1);
}

// div255(v * a + 255 * (255 - a)), which fits 16 bits throughout.
export function onWhite(values: v128, alpha: v128): v128 {
  const white = i16x8.mul(i16x8.sub(i16x8.splat(255), alpha), i16x8.splat(255));
  const t = i16x8.add(i16x8.add(i16x8.mul(values, alpha), white), i16x8.splat(128));
  return i16x8.shr_u(i16x8.add(t, i16x8.shr_u(t, 8)), 8);
}

// Blends the input in place. Its alpha means nothing afterwards.
export function putOnWhite(count: i32): void {
  const positions = i16x8(0, 2, 4, 6, 8, 10, 12, 14);
  const lastOfPixel = v128.or(positions, i16x8.splat(<i16>(0x8000 | (channels - 1))));
  const lowByte = i16x8.splat(255);
  for (let at = input, end = input + count * channels; at < end; at += 16) {
    const pixels = v128.load(at);
    const alpha = i8x16.swizzle(pixels, lastOfPixel);
    const even = inline.always(onWhite(v128.and(pixels, lowByte), alpha));
    const odd = inline.always(onWhite(i16x8.shr_u(pixels, 8), alpha));
    v128.store(at, v128.or(even, i16x8.shl(odd, 8)));
  }
}
