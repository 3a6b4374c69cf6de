import { kernel, loadRow, type PixelRows } from './module.ts';

/** Searches row `y` from column `left` up to `right`, and returns a column. */
type Search = (y: number, left: number, right: number) => number | undefined;

function search(
  rows: PixelRows,
  tile: number,
  fromEnd: boolean,
  y: number,
  left: number,
  right: number,
): number | undefined {
  for (let done = 0; done < right - left; done += tile) {
    const count = Math.min(tile, right - left - done);
    const start = fromEnd ? right - done - count : left + done;
    loadRow(rows, y, start, count);
    const found = kernel().findUnlike(count, fromEnd);
    if (found >= 0) return start + found;
  }
  return undefined;
}

/**
 * Searches for pixels with a channel more than `distance` away from the pixel at `corner`.
 * The kernel holds one border's colour, so a finder is good until the next is made.
 */
export function borderFinder(
  rows: PixelRows,
  corner: { x: number; y: number },
  distance: number,
): { firstUnlike: Search; lastUnlike: Search } {
  loadRow(rows, corner.y, corner.x, 1);
  kernel().setBorder(distance);
  const tile = kernel().TILE.value;
  return {
    firstUnlike: search.bind(undefined, rows, tile, false),
    lastUnlike: search.bind(undefined, rows, tile, true),
  };
}
