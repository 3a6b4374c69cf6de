import { filterColumns, filterRows, type PixelRows } from '@iscc-kit/kernels/pixels';
import { bicubicFilter, SIZE, toByte } from './bicubic.ts';
import type { Orientation } from './orientation.ts';

/** 32×32 grey pixels, upright. `round` says whether grey is rounded, rather than cut off. */
export function resize(
  rows: PixelRows & { readonly round: boolean },
  { mirrorX, mirrorY, swap }: Orientation,
): Uint8Array {
  const { width, height } = rows;
  const [alongX, alongY] = [bicubicFilter(width, mirrorX), bicubicFilter(height, mirrorY)];

  // Pillow rounds between the two passes, so their order, as seen upright, shows in the result.
  const [seenWidth, seenHeight] = swap ? [height, width] : [width, height];
  const verticalFirst = seenHeight > SIZE && seenHeight > 100 * seenWidth;
  const rowsFirst = verticalFirst === swap;
  const lines = rowsFirst ? filterRows(rows, alongX) : filterColumns(rows, alongY);

  for (let at = 0; at < lines.length; at++) lines[at] = toByte(lines[at]!);

  const pixels = new Uint8Array(SIZE * SIZE);
  for (const [j, window] of (rowsFirst ? alongY : alongX).entries()) {
    const sums = new Int32Array(SIZE);
    for (let line = window.start; line < window.end; line++) {
      const weight = window.weight(line);
      for (let i = 0; i < SIZE; i++) sums[i]! += weight * lines[SIZE * line + i]!;
    }
    for (let i = 0; i < SIZE; i++) {
      pixels[verticalFirst ? SIZE * i + j : SIZE * j + i] = toByte(sums[i]!);
    }
  }
  return pixels;
}
