/** Whether a page or a screen loses its print when it is reduced. A changed digit would then not show. */
import { greyOf, type Grey } from './grey.ts';
import type { Picture, Size } from './picture.ts';
import { medianOf } from './plane.ts';
import { reduce } from './reduce.ts';
import { TILE } from './tiles.ts';

/** Down to this share of a side, the look sees a changed digit. */
const SAFE_SCALE = 0.5;
/** In levels of 255: a tile that varies less than the first is even, and one that loses more than the second has marks. */
const [EVEN, MARKED] = [3, 10];
/** A page or a screen has at least this share of even tiles. Unless it is a photo of one, they have one brightness. */
const LEAST_GROUND = 0.3;
/** On a plain ground, so many tiles of thin marks are print. */
const PRINT_TILES = 16;

/** A tile of the reduction. */
interface Tile {
  readonly level: number;
  /** How much it varies, and how far the large picture's pixels are from it. */
  readonly kept: number;
  readonly lost: number;
}

function tilesOf(large: Grey, small: Grey): Tile[] {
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
    return { level: sum / pixels, kept: Math.sqrt(variance), lost: Math.sqrt(gaps / pixels) };
  });
}

export function losesPrint(picture: Picture, size: Size): boolean {
  if (size.width + 1 >= SAFE_SCALE * picture.width) return false;
  const large = greyOf(picture);
  const tiles = tilesOf(large, reduce(large, size));
  const even = tiles.filter(({ kept, lost }) => Math.max(kept, lost) < EVEN);
  const ground = medianOf(even.map(({ level }) => level));
  const plain = even.filter(({ level }) => Math.abs(level - ground) < EVEN);
  const marked = tiles.filter(({ lost }) => lost > MARKED);
  // An edge survives a reduction. Of a stroke that is thinner than a pixel, about as much is lost as is kept.
  const thin = (share: number) => marked.filter(({ kept, lost }) => lost > share * kept).length;
  if (plain.length > LEAST_GROUND * tiles.length)
    return thin(0.6) > marked.length / 2 || thin(0.9) > Math.min(marked.length / 3, PRINT_TILES);
  return even.length > LEAST_GROUND * tiles.length && thin(0.9) > marked.length / 2;
}
