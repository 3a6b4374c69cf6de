import { bytes, kernel, words } from './module.ts';

/** Two offsets into the pixels for each of up to 256 outputs, in bytes, along each side. */
interface Samples {
  readonly alongX: Int32Array;
  readonly alongY: Int32Array;
}

/** The mean grey on white of each output's four samples. `isSwapped` makes the rows columns. */
export function sampleGreys(
  { data, width, channels }: { data: Uint8Array; width: number; channels: number },
  { alongX, alongY }: Samples,
  isSwapped: boolean,
): Uint8Array {
  const wasm = kernel();
  const [columns, rows, stride] = [alongX.length / 2, alongY.length / 2, width * channels];
  const [right, down] = isSwapped ? [rows, 1] : [1, columns];
  const size = wasm.PIECE.value;
  const piece = bytes('piece', size);
  words('offsets', 512).set(alongX);
  for (let sample = 0; sample < alongY.length; sample++) {
    const row = alongY[sample]!;
    for (let start = 0; start < stride; start += size) {
      piece.set(data.subarray(row + start, row + Math.min(start + size, stride)));
      wasm.samplePiece(start, columns, channels);
    }
    if (sample % 2 === 1) wasm.finishRow((sample >> 1) * down, right, columns);
  }
  return bytes('grey', columns * rows).slice();
}
