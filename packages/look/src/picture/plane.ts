/** One channel of a picture, from 0 to 255. */
import { PlanePair } from '@iscc-kit/kernels/internal/planes';
import type { Picture, Size } from './picture.ts';

export interface Plane extends Size {
  readonly values: Float32Array;
}

/** The shares of red, green and blue in JPEG's three channels. */
type Mix = readonly [number, number, number];
export const BRIGHTNESS: Mix = [0.299, 0.587, 0.114];
export const BLUENESS: Mix = [-0.168736, -0.331264, 0.5];
export const REDNESS: Mix = [0.5, -0.418688, -0.081312];

/** As the picture looks on white. */
export function planeOf({ width, height, channels, data }: Picture, mix: Mix): Plane {
  const [red, green, blue] = mix;
  const white = 255 * (red + green + blue);
  const values = new Float32Array(width * height);
  for (let to = 0, at = 0; to < values.length; to++, at += channels) {
    const value = red * data[at]! + green * data[at + 1]! + blue * data[at + 2]!;
    values[to] = channels === 3 ? value : white + ((value - white) * data[at + 3]!) / 255;
  }
  return { width, height, values };
}

export function alphaOf({ width, height, data }: Picture): Plane {
  const values = new Float32Array(width * height);
  for (let at = 0; at < values.length; at++) values[at] = data[4 * at + 3]!;
  return { width, height, values };
}

/** A plane, or a picture and the mix that makes one. */
export type Layer = Plane | (Picture & { readonly mix: Mix });

/** Two layers of one size, in the kernel's memory. */
export function pairOf(a: Layer, b: Layer): PlanePair {
  const pair = new PlanePair(a.width, a.height);
  for (const [side, layer] of [
    ['a', a],
    ['b', b],
  ] as const) {
    if ('values' in layer) pair[side].set(layer.values);
    else if (layer.channels === 3) pair.mix(side, layer.data, layer.mix);
    else pair[side].set(planeOf(layer, layer.mix).values);
  }
  return pair;
}

export const medianOf = (values: ArrayLike<number>) =>
  new Float32Array(values).sort()[values.length >> 1] ?? 0;
