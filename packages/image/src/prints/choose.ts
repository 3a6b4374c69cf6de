/** Which keypoints get a print: strong ones from all over the picture, so that any large piece has its share. */
import type { Keypoint } from '@iscc-kit/kernels/internal/keypoints';
import { SQUARE } from './describe.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

const IN_ENTRY = 64;
const IN_QUERY = 2000;

/** A picture with fewer lasting keypoints has too little detail. Its few would be like those of any other such. */
const FEWEST = 24;

/** In grey levels. A query takes weaker ones, since a copy may have less contrast. */
export const WEAKEST = { entry: 0.7, query: 0.5 };

/** The finest scales, as shares of the mean side. */
const FINEST = { entry: 1 / 330, query: 1 / 850 };

/** A finer keypoint is lost in a copy of 300 pixels. An entry takes one only where it has little else, as in small print. */
const LASTING = { scale: 1 / 186, worthOfFiner: 0.15 };

/** The share of its square that may lie on each side of a keypoint, between it and the picture's edge. */
const LEAST_MARGIN = 0.35;

interface Spread {
  readonly worthOf: (keypoint: Keypoint) => number;
  readonly cellOf: (keypoint: Keypoint) => number;
  /** The n-th best of a cell is worth less by n to this power. */
  readonly crowding: number;
}

/** The best first. */
function spread(keypoints: readonly Keypoint[], { worthOf, cellOf, crowding }: Spread): Keypoint[] {
  const ranked = keypoints.map((keypoint) => ({ keypoint, worth: worthOf(keypoint) }));
  const counts = new Map<number, number>();
  for (const one of ranked.sort((a, b) => b.worth - a.worth)) {
    const cell = cellOf(one.keypoint);
    const count = (counts.get(cell) ?? 0) + 1;
    counts.set(cell, count);
    one.worth /= count ** crowding;
  }
  return ranked.sort((a, b) => b.worth - a.worth).map(({ keypoint }) => keypoint);
}

const cellAt = ({ x, y }: Keypoint, side: number) =>
  Math.floor(x / side) * 2 ** 16 + Math.floor(y / side);

export function forEntry(keypoints: readonly Keypoint[], { width, height }: Size): Keypoint[] {
  const side = Math.sqrt(width * height);
  const usable = keypoints.filter(
    ({ x, y, scale, strength }) =>
      strength >= WEAKEST.entry &&
      scale >= FINEST.entry * side &&
      Math.min(x, y, width - x, height - y) >= LEAST_MARGIN * SQUARE * scale,
  );
  const isLasting = ({ scale }: Keypoint) => scale >= LASTING.scale * side;
  if (usable.filter(isLasting).length < FEWEST) return [];
  return spread(usable, {
    worthOf: (one) =>
      one.strength * one.scale ** 0.25 * (isLasting(one) ? 1 : LASTING.worthOfFiner),
    cellOf: (keypoint) => cellAt(keypoint, side / 6),
    crowding: 2,
  }).slice(0, IN_ENTRY);
}

/** Each octave is spread by itself. Else the letters round a photo would leave it no keypoints. */
export function forQuery(keypoints: readonly Keypoint[], size: Size): Keypoint[] {
  const finest = FINEST.query * Math.sqrt(size.width * size.height);
  return spread(
    keypoints.filter(({ scale }) => scale >= finest),
    {
      worthOf: ({ strength, scale }) => strength * scale ** 1.5,
      cellOf(keypoint) {
        const octave = Math.floor(Math.log2(keypoint.scale));
        return 16 * cellAt(keypoint, 48 * Math.SQRT2 ** octave) + octave;
      },
      crowding: 2,
    },
  ).slice(0, IN_QUERY);
}
