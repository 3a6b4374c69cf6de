import { filterColumns, filterRows, type PixelRows } from '@iscc-kit/kernels/internal/pixels';
import { bicubicFilter, SIZE, toByte } from './bicubic.ts';
import type { Orientation } from './orientation.ts';

/** `round` says whether grey is rounded, rather than cut off. */
type GreyRows = PixelRows & { readonly round: boolean };

/** A pass's sums, 32 for each line, as 32 rows of grey pixels. The next pass thus runs along the rows. */
function transposed(sums: Int32Array): GreyRows {
  // An imported constant would be looked up in each round.
  const height = SIZE;
  const width = sums.length / height;
  const data = new Uint8Array(sums.length);
  for (let x = 0, from = 0; x < width; x++)
    for (let to = x; to < data.length; to += width) data[to] = toByte(sums[from++]!);
  return { data, stride: width, width, height, channels: 1, blend: false, round: false };
}

/** 32×32 grey pixels, upright. */
export function resize(rows: GreyRows, { mirrorX, mirrorY, swap }: Orientation): Uint8Array {
  const { width, height } = rows;
  const [alongX, alongY] = [bicubicFilter(width, mirrorX), bicubicFilter(height, mirrorY)];

  // Pillow rounds between the two passes, so their order, as seen upright, shows in the result.
  const [seenWidth, seenHeight] = swap ? [height, width] : [width, height];
  const verticalFirst = seenHeight > SIZE && seenHeight > 100 * seenWidth;
  const rowsFirst = verticalFirst === swap;
  const lines = rowsFirst ? filterRows(rows, alongX) : filterColumns(rows, alongY);
  const sums = filterRows(transposed(lines), rowsFirst ? alongY : alongX);
  return verticalFirst ? Uint8Array.from(sums, toByte) : transposed(sums).data;
}
