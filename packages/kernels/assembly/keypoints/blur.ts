// The rows of a plane lie `stride` bytes apart, which is a multiple of 16.

function weighted(a: usize, b: usize, tap: usize): v128 {
  return i16x8.q15mulr_sat_s(i16x8.add(v128.load(a), v128.load(b)), v128.load16_splat(tap));
}

/**
 * A symmetric filter, down and then across, with the edges repeated. `taps` are `reach` + 1 weights in
 * 32768ths from the middle outwards, the first of them halved. `row` has room for `reach` pixels on either side.
 */
export function blur(
  to: usize,
  from: usize,
  width: i32,
  height: i32,
  stride: i32,
  taps: usize,
  reach: i32,
  row: usize,
): void {
  for (let y = 0; y < height; y++, to += stride) {
    memory.fill(row, 0, stride);
    for (let tap = 0; tap <= reach; tap++) {
      const above = from + stride * max(y - tap, 0);
      const below = from + stride * min(y + tap, height - 1);
      for (let at = 0; at < stride; at += 16) {
        const term = inline.always(weighted(above + at, below + at, taps + 2 * tap));
        v128.store(row + at, i16x8.add(v128.load(row + at), term));
      }
    }
    const last = row + 2 * (width - 1);
    for (let out = 2; out <= 2 * reach; out += 2) {
      store<i16>(row - out, load<i16>(row));
      store<i16>(last + out, load<i16>(last));
    }
    for (let at = 0; at < stride; at += 16) {
      let sum = i16x8.splat(0);
      for (let out = 0; out <= 2 * reach; out += 2)
        sum = i16x8.add(sum, inline.always(weighted(row + at - out, row + at + out, taps + out)));
      v128.store(to + at, sum);
    }
  }
}

/** Each output pixel is the mean of four. The sizes are those of the output. */
export function halve(
  to: usize,
  from: usize,
  width: i32,
  height: i32,
  stride: i32,
  fromStride: i32,
): void {
  for (let y = 0; y < height; y++, to += stride, from += 2 * fromStride) {
    for (let x = 0, at = from; x < width; x++, at += 4) {
      const upper = <i32>load<i16>(at) + load<i16>(at, 2);
      const lower = <i32>load<i16>(at + fromStride) + load<i16>(at + fromStride, 2);
      store<i16>(to + 2 * x, (upper + lower + 2) >> 2);
    }
  }
}
