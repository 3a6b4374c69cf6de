import type { Picture, Size } from './picture.ts';
import { BRIGHTNESS } from './plane.ts';

/** A picture's brightness, in one byte a pixel. */
export interface Grey extends Size {
  readonly channels: 1;
  readonly data: Uint8Array;
}

/** As the picture looks on white. */
export function greyOf({ width, height, channels, data }: Picture): Grey {
  const [red, green, blue] = BRIGHTNESS;
  const greys = new Uint8Array(width * height);
  for (let to = 0, at = 0; to < greys.length; to++, at += channels) {
    const value = red * data[at]! + green * data[at + 1]! + blue * data[at + 2]!;
    greys[to] = 0.5 + (channels === 3 ? value : 255 + ((value - 255) * data[at + 3]!) / 255);
  }
  return { width, height, channels: 1, data: greys };
}

/** The sum of the squared slopes. Enlarging a picture doesn't raise it, and real detail does. */
export function slopesOf({ width, data }: Grey): number {
  let sum = 0;
  // A step of one level may be rounding.
  const squared = (slope: number) => (slope > 1 || slope < -1 ? slope * slope : 0);
  for (let row = 0; row < data.length - width; row += width) {
    for (let at = row; at < row + width - 1; at++)
      sum += squared(data[at + 1]! - data[at]!) + squared(data[at + width]! - data[at]!);
  }
  return sum;
}
