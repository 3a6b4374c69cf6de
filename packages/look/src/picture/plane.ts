/** One channel of a picture, from 0 to 255. */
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

/** Blurs by about one pixel, in place. Beyond the edges, the outermost pixels go on. */
export function blur(plane: Plane): Plane {
  const { width, height, values } = plane;
  const rows = new Float32Array(values.length);
  for (let start = 0; start < values.length; start += width) {
    const last = start + width - 1;
    let a = values[start]!;
    let b = a;
    let c = a;
    let d = values[Math.min(start + 1, last)]!;
    for (let at = start; at <= last; at++) {
      const e = values[at + 2 < last ? at + 2 : last]!;
      rows[at] = a + e + 4 * (b + d) + 6 * c;
      a = b;
      b = c;
      c = d;
      d = e;
    }
  }
  const startOf = (y: number) => width * Math.min(Math.max(y, 0), height - 1);
  for (let y = 0; y < height; y++) {
    const [a, b, c, d, e] = [
      startOf(y - 2),
      startOf(y - 1),
      y * width,
      startOf(y + 1),
      startOf(y + 2),
    ];
    for (let x = 0; x < width; x++) {
      const near = rows[b + x]! + rows[d + x]!;
      values[c + x] = (rows[a + x]! + rows[e + x]! + 4 * near + 6 * rows[c + x]!) / 256;
    }
  }
  return plane;
}

export const medianOf = (values: ArrayLike<number>) =>
  Float32Array.from(values).sort()[values.length >> 1] ?? 0;
