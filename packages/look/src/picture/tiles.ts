/**
 * Finds where two planes differ by more than their noise. Compression and resampling leave errors wherever
 * a picture has contrast. An edit leaves one that stands out from those in other tiles of like contrast.
 */
import type { PlanePair } from '@iscc-kit/kernels/internal/planes';
import { medianOf } from './plane.ts';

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

function highestAround(classes: Uint8Array, tile: number, columns: number): number {
  let highest = 0;
  for (let middle = tile - columns; middle <= tile + columns; middle += columns) {
    const last = Math.min(middle + 1, classes.length - 1);
    for (let at = Math.max(middle - 1, 0); at <= last; at++)
      highest = Math.max(highest, classes[at]!);
  }
  return highest;
}

/** For each tile, row by row, its gap as a share of what is tolerated. */
export function excessesOf(pair: PlanePair, tolerance: Tolerance): Float64Array {
  const { floor, factor, printCeiling = tolerance.ceiling } = tolerance;
  const measures = pair.measureTiles();
  const classes = new Uint8Array(measures.length / 3);
  const peaksByClass = Array.from({ length: CLASSES }, (): number[] => []);
  for (let tile = 0; tile < classes.length; tile++) {
    // The lower contrast of the two, so that a mark on an even ground is held to the noise of even ground.
    classes[tile] = Math.min(31 - Math.clz32(measures[3 * tile + 2]! | 1), CLASSES - 1);
    peaksByClass[classes[tile]!]!.push(measures[3 * tile]!);
  }
  const isPrint = peaksByClass[0]!.length + peaksByClass[1]!.length > PRINT_GROUND * classes.length;
  const ceiling = isPrint ? printCeiling : tolerance.ceiling;
  const usual: number[] = [];
  for (const peaks of peaksByClass)
    usual.push(Math.max(usual.at(-1) ?? 0, peaks.length < FEWEST_TILES ? 0 : medianOf(peaks)));

  const columns = Math.ceil(pair.width / TILE);
  const excesses = new Float64Array(classes.length);
  for (let tile = 0; tile < classes.length; tile++) {
    const ringing = Math.min(2 * usual[highestAround(classes, tile, columns)]!, MOST_RINGING);
    const limit = Math.min(floor + ringing + factor * usual[classes[tile]!]!, ceiling);
    // Noise cancels out over a tile, and a faint shading doesn't.
    const mean = Math.abs(measures[3 * tile + 1]!) / TILE ** 2;
    excesses[tile] = Math.max(measures[3 * tile]! / limit, mean / floor);
  }
  return excesses;
}
