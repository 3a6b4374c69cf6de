/** Whether a page or a screen loses its print when it is reduced. A changed digit would then not show. */
import { greyOf, type Grey } from './grey.ts';
import type { Picture, Size } from './picture.ts';
import { reduce } from './reduce.ts';
import { TILE } from './tiles.ts';

/** Down to this share of a side, the look sees a changed digit. */
const SAFE_SCALE = 0.5;
/** In levels of 255: a tile that varies less than the first is even, and one that loses more than the second has marks. */
const [EVEN, MARKED] = [3, 10];
/** A page or a screen has at least this share of even tiles. */
const LEAST_GROUND = 0.3;
/** So many tiles of thin marks are print, and so is a third of all that have marks. */
const PRINT_TILES = 16;

/** For each tile of the reduction, how much it varies, and how far the large picture's pixels are from it. */
function tilesOf(large: Grey, small: Grey): { kept: number; lost: number }[] {
  const columns = Math.ceil(small.width / TILE);
  const sums = new Float64Array(4 * columns * Math.ceil(small.height / TILE));
  const across = new Int32Array(large.width).map((_, x) => ((x + 0.5) * small.width) / large.width);
  for (let y = 0, at = 0; y < large.height; y++) {
    const row = Math.floor(((y + 0.5) * small.height) / large.height);
    const firstTile = Math.floor(row / TILE) * columns;
    for (const column of across) {
      const value = small.data[row * small.width + column]!;
      const tile = 4 * (firstTile + Math.floor(column / TILE));
      sums[tile]!++;
      sums[tile + 1]! += value;
      sums[tile + 2]! += value ** 2;
      sums[tile + 3]! += (large.data[at++]! - value) ** 2;
    }
  }
  return Array.from({ length: sums.length / 4 }, (_, tile) => {
    const [pixels = 1, sum = 0, squares = 0, gaps = 0] = sums.subarray(4 * tile);
    const variance = Math.max(squares / pixels - (sum / pixels) ** 2, 0);
    return { kept: Math.sqrt(variance), lost: Math.sqrt(gaps / pixels) };
  });
}

export function losesPrint(picture: Picture, size: Size): boolean {
  if (size.width + 1 >= SAFE_SCALE * picture.width) return false;
  const large = greyOf(picture);
  const tiles = tilesOf(large, reduce(large, size));
  const even = tiles.filter(({ kept, lost }) => Math.max(kept, lost) < EVEN);
  const marked = tiles.filter(({ lost }) => lost > MARKED);
  // An edge survives a reduction. Of a stroke that is thinner than a pixel, more is lost than kept.
  const thin = marked.filter(({ kept, lost }) => lost > 0.9 * kept);
  return (
    even.length > LEAST_GROUND * tiles.length &&
    thin.length > Math.min(marked.length / 3, PRINT_TILES)
  );
}
