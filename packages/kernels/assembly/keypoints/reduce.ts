// A picture made small and grey, on white: rows are added up by their shares, and then columns.

/** `sums` have 16 bits for each byte of the row. The shares of one output row add up to 256. */
export function addRow(sums: usize, row: usize, length: usize, share: i32): void {
  const factor = i16x8.splat(<i16>share);
  for (const end = row + length; row < end; row += 8, sums += 16)
    v128.store(sums, i16x8.add(v128.load(sums), i16x8.mul(v128.load8x8_u(row), factor)));
}

// In 256ths of a level.
function greyAt(at: usize, channels: i32): u32 {
  const first = <u32>load<u16>(at);
  const grey =
    channels < 3
      ? first
      : (77 * first + 150 * <u32>load<u16>(at, 2) + 29 * <u32>load<u16>(at, 4)) >> 8;
  if (channels & 1) return grey;
  return 0xff00 - ((0xff00 - grey) * <u32>load<u16>(at + 2 * channels - 2)) / 0xff00;
}

/** Turns the sums of `width` pixels into `count` pixels of a plane, which lie `step` bytes apart. */
export function finishRow(
  to: usize,
  step: isize,
  count: i32,
  sums: usize,
  width: i32,
  channels: i32,
): void {
  const span = <f64>width / count;
  let next = 0;
  // What the last input pixel gives to the coming output.
  let carried: f64 = 0;
  for (let output = 1; output <= count; output++, to += step) {
    const edge = span * output;
    let whole: u64 = 0;
    let last: u32 = 0;
    for (const end = min(<i32>ceil(edge), width); next < end; next++) {
      last = inline.always(greyAt(sums + 2 * channels * next, channels));
      whole += last;
    }
    const surplus = (<f64>next - edge) * last;
    store<i16>(to, <i32>((carried + <f64>whole - surplus) / (4 * span) + 0.5));
    carried = surplus;
  }
}
