// A picture reduced to grey on white, each pixel the mean of two samples in each of two rows.

export const SIDE: i32 = 256;
// A row comes in pieces of so many bytes, which is a whole number of pixels in any format.
export const PIECE: i32 = 12 * 4096;

export const piece: usize = memory.data(PIECE, 16);
// Where each sample lies in a row, in bytes.
export const offsets: usize = memory.data(2 * SIDE * 4, 16);
export const grey: usize = memory.data(SIDE * SIDE, 16);
const samples: usize = memory.data(2 * SIDE * 4, 16);

// In 256ths of a level.
function greyAt(at: usize, channels: i32): i32 {
  const first = <i32>load<u8>(at);
  const value =
    channels < 3 ? first << 8 : 77 * first + 150 * <i32>load<u8>(at, 1) + 29 * <i32>load<u8>(at, 2);
  return channels & 1
    ? value
    : 0xff00 - ((0xff00 - value) * <i32>load<u8>(at + channels - 1)) / 255;
}

// Adds the samples that lie in the piece, which begins `start` bytes into its row.
export function samplePiece(start: i32, columns: i32, channels: i32): void {
  for (let at = 0; at < 8 * columns; at += 4) {
    const offset = <u32>(load<i32>(offsets + at) - start);
    if (offset >= <u32>PIECE) continue;
    store<i32>(
      samples + at,
      load<i32>(samples + at) + inline.always(greyAt(piece + offset, channels)),
    );
  }
}

// Turns the samples into the pixels at `first`, `first + step` and so on.
export function finishRow(first: i32, step: i32, columns: i32): void {
  for (let at = samples, to = grey + first; columns > 0; columns--, at += 8, to += step) {
    store<u8>(to, (load<i32>(at) + load<i32>(at, 4) + 512) >> 10);
    store<i64>(at, 0);
  }
}
