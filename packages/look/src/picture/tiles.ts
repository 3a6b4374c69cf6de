/**
 * Finds where two planes differ by more than their noise. Compression and resampling leave errors wherever
 * a picture has contrast. An edit leaves one that stands out from those in other tiles of like contrast.
 */
import { medianOf, type Plane } from './plane.ts';

export const TILE = 8;

/**
 * In levels of 255. A tile's largest gap may be `floor` plus `factor` times the usual one, up to `ceiling`.
 * Its mean gap may be `floor`.
 */
export interface Tolerance {
  readonly floor: number;
  readonly factor: number;
  readonly ceiling: number;
  /** The ceiling for a picture that is mostly even ground, as a page or a screen is. */
  readonly printCeiling?: number;
}

/** Tiles are classed by contrast, and each class has twice that of the last. */
const CLASSES = 7;
/** Fewer tiles than this don't show what is usual. */
const FEWEST_TILES = 6;
/** The noise of strong edges spills over to even ground, so it raises the limit of the tiles around, by at most this. */
const MOST_RINGING = 6;
/** The share of tiles with next to no contrast that makes a picture count as print. */
const PRINT_GROUND = 0.5;

function measure({ width, height, values: a }: Plane, { values: b }: Plane, gaps: Float32Array) {
  const peaks: number[] = [];
  const means: number[] = [];
  const classes: number[] = [];
  for (let top = 0; top < height; top += TILE) {
    for (let left = 0; left < width; left += TILE) {
      let peak = 0;
      let sum = 0;
      let lowA = 255;
      let lowB = 255;
      let highA = -255;
      let highB = -255;
      const across = Math.min(TILE, width - left);
      for (let y = top; y < top + TILE && y < height; y++) {
        for (let at = y * width + left, end = at + across; at < end; at++) {
          const gap = Math.abs(gaps[at]!);
          sum += gaps[at]!;
          if (gap > peak) peak = gap;
          if (a[at]! < lowA) lowA = a[at]!;
          if (a[at]! > highA) highA = a[at]!;
          if (b[at]! < lowB) lowB = b[at]!;
          if (b[at]! > highB) highB = b[at]!;
        }
      }
      // The lower of the two, so that a mark on an even ground is held to the noise of even ground.
      const contrast = Math.min(highA - lowA, highB - lowB);
      peaks.push(peak);
      means.push(Math.abs(sum) / TILE ** 2);
      classes.push(Math.min(31 - Math.clz32(contrast | 1), CLASSES - 1));
    }
  }
  return { peaks, means, classes };
}

function highestAround(classes: readonly number[], tile: number, columns: number): number {
  let highest = 0;
  for (let at = tile - columns; at <= tile + columns; at += columns)
    highest = Math.max(highest, classes[at - 1] ?? 0, classes[at] ?? 0, classes[at + 1] ?? 0);
  return highest;
}

/** For each tile, row by row, its gap as a share of what is tolerated. */
export function excessesOf(a: Plane, b: Plane, gaps: Float32Array, tolerance: Tolerance): number[] {
  const { floor, factor, printCeiling = tolerance.ceiling } = tolerance;
  const { peaks, means, classes } = measure(a, b, gaps);
  const isPrint = classes.filter((kind) => kind <= 1).length > PRINT_GROUND * classes.length;
  const ceiling = isPrint ? printCeiling : tolerance.ceiling;
  const usual: number[] = [];
  for (let kind = 0; kind < CLASSES; kind++) {
    const own = peaks.filter((_, tile) => classes[tile] === kind);
    usual.push(Math.max(usual.at(-1) ?? 0, own.length < FEWEST_TILES ? 0 : medianOf(own)));
  }
  const columns = Math.ceil(a.width / TILE);
  return peaks.map((peak, tile) => {
    const ringing = Math.min(2 * usual[highestAround(classes, tile, columns)]!, MOST_RINGING);
    const limit = Math.min(floor + ringing + factor * usual[classes[tile]!]!, ceiling);
    // Noise cancels out over a tile, and a faint shading doesn't.
    return Math.max(peak / limit, means[tile]! / floor);
  });
}
