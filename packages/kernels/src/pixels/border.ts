import { kernel, loaderOf, type PixelRows } from './module.ts';

/** Searches row `y` from column `left` up to `right`, and returns a column. */
type Search = (y: number, left: number, right: number) => number | undefined;

/**
 * Searches for pixels with a channel more than `distance` away from the pixel at `corner`.
 * The kernel holds one border's colour, so a finder is good until the next is made.
 */
export function borderFinder(
  rows: PixelRows,
  corner: { x: number; y: number },
  distance: number,
): { firstUnlike: Search; lastUnlike: Search } {
  const wasm = kernel();
  const tile = wasm.TILE.value;
  const load = loaderOf(rows);
  load(corner.y, corner.x, 1);
  wasm.setBorder(distance);

  const search =
    (fromEnd: boolean): Search =>
    (y, left, right) => {
      for (let done = 0; done < right - left; done += tile) {
        const count = Math.min(tile, right - left - done);
        const start = fromEnd ? right - done - count : left + done;
        load(y, start, count);
        const found = wasm.findUnlike(count, fromEnd);
        if (found >= 0) return start + found;
      }
      return undefined;
    };
  return { firstUnlike: search(false), lastUnlike: search(true) };
}
