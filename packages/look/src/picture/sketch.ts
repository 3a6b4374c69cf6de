/** A sketch is the outline of a region, without its tone: how its brightness bends from cell to cell. */
import type { Region } from '../difference.ts';
import type { Plane } from './plane.ts';

export interface Sketch {
  readonly side: number;
  /** Two for each cell, across and down, each from −1 to 1. */
  readonly bends: Float32Array;
}

export type Sketcher = (region: Region, cells: number) => Sketch;

/** Bends well above this many levels count alike, so that a caption or a bar doesn't outweigh the scene. */
const CLEAR_BEND = 2;

/** At each corner of a pixel, the sum of all pixels above and to the left. */
function sumsOf({ width, height, values }: Plane): Float64Array {
  const sums = new Float64Array((width + 1) * (height + 1));
  for (let y = 0; y < height; y++) {
    for (let x = 0, row = 0, at = (y + 1) * (width + 1) + 1; x < width; x++, at++) {
      row += values[y * width + x]!;
      sums[at] = sums[at - width - 1]! + row;
    }
  }
  return sums;
}

export function sketcherOf(plane: Plane): Sketcher {
  const { width, height } = plane;
  const sums = sumsOf(plane);
  const scratch = new Float64Array(64 * 64);
  return (region, cells) => {
    const stride = cells + 1;
    const [stepX, stepY] = [(region.width * width) / cells, (region.height * height) / cells];
    for (let row = 0, to = 0; row <= cells; row++) {
      const y = region.y * height + row * stepY;
      const top = Math.min(y | 0, height - 1);
      for (let column = 0; column <= cells; column++) {
        const x = region.x * width + column * stepX;
        const left = Math.min(x | 0, width - 1);
        const at = top * (width + 1) + left;
        const upper = sums[at]! + (x - left) * (sums[at + 1]! - sums[at]!);
        const lower =
          sums[at + width + 1]! + (x - left) * (sums[at + width + 2]! - sums[at + width + 1]!);
        scratch[to++] = (upper + (y - top) * (lower - upper)) / (stepX * stepY);
      }
    }
    for (let at = 0; at < cells * stride - 1; at++)
      scratch[at]! += scratch[at + stride + 1]! - scratch[at + 1]! - scratch[at + stride]!;

    const side = cells - 2;
    const bends = new Float32Array(2 * side * side);
    for (let row = 1, to = 0; row <= side; row++) {
      for (let at = row * stride + 1, end = at + side; at < end; at++) {
        const across = scratch[at - 1]! + scratch[at + 1]! - 2 * scratch[at]!;
        const down = scratch[at - stride]! + scratch[at + stride]! - 2 * scratch[at]!;
        bends[to++] = across / (Math.abs(across) + CLEAR_BEND);
        bends[to++] = down / (Math.abs(down) + CLEAR_BEND);
      }
    }
    return { side, bends };
  };
}

function correlation(a: Sketch, b: Sketch, margin: number): number {
  const { side } = a;
  let both = 0;
  let inA = 0;
  let inB = 0;
  for (let row = margin; row < side - margin; row++) {
    for (let at = 2 * (row * side + margin), end = at + 2 * (side - 2 * margin); at < end; at++) {
      both += a.bends[at]! * b.bends[at]!;
      inA += a.bends[at]! ** 2;
      inB += b.bends[at]! ** 2;
    }
  }
  return both / Math.sqrt((inA + 0.01) * (inB + 0.01));
}

/** From −1 to 1. The middle counts twice, since two screenshots of different photos share their frame. */
export const likenessOf = (a: Sketch, b: Sketch) =>
  (correlation(a, b, 0) + correlation(a, b, a.side >> 2)) / 2;
