import type { Raster } from '@iscc-kit/registry';
import { reduce, type Pixels } from './reduce.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Upright pixels, as plain data. `width` and `height` are those of `data`. */
export interface Picture extends Size {
  readonly channels: 3 | 4;
  readonly data: Uint8Array;
  /** The upright size before any reduction. */
  readonly full: Size;
}

/** A first look needs this many pixels, and the last word this many. */
export const COARSE_PIXELS = 768 * 576;
export const FINE_PIXELS = 2048 * 2048;

export const areaOf = ({ width, height }: Size) => width * height;

export const isWhole = (picture: Picture) => areaOf(picture) === areaOf(picture.full);

export function sizeWithin(size: Size, mostPixels: number): Size {
  if (areaOf(size) <= mostPixels) return { width: size.width, height: size.height };
  const scale = Math.sqrt(mostPixels / areaOf(size));
  const side = (length: number) => Math.min(Math.max(Math.floor(length * scale), 1), mostPixels);
  return { width: side(size.width), height: side(size.height) };
}

/** A copy in colour, with an EXIF orientation applied. */
export function oriented(pixels: Pixels, orientation: number): Omit<Picture, 'full'> {
  const { data: from, channels: count } = pixels;
  const channels = count % 2 === 0 ? 4 : 3;
  const [width, height] =
    orientation >= 5 ? [pixels.height, pixels.width] : [pixels.width, pixels.height];
  if (orientation === 1 && count === channels)
    return { width, height, channels, data: new Uint8Array(from) };

  const stride = pixels.width * count;
  const alongX = [2, 3, 7, 8].includes(orientation) ? -count : count;
  const alongY = [3, 4, 6, 7].includes(orientation) ? -stride : stride;
  const start = (alongX < 0 ? stride - count : 0) + (alongY < 0 ? from.length - stride : 0);
  const [right, down] = orientation >= 5 ? [alongY, alongX] : [alongX, alongY];
  const [green, blue] = count < 3 ? [0, 0] : [1, 2];
  const data = new Uint8Array(width * height * channels);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0, at = start + y * down; x < width; x++, at += right) {
      data[to++] = from[at]!;
      data[to++] = from[at + green]!;
      data[to++] = from[at + blue]!;
      if (channels === 4) data[to++] = from[at + count - 1]!;
    }
  }
  return { width, height, channels, data };
}

/** It shares no memory with the raster. */
export function pictureOf(raster: Raster, mostPixels: number): Picture {
  const { width, height, orientation = 1 } = raster;
  const full = orientation >= 5 ? { width: height, height: width } : { width, height };
  return { ...oriented(reduce(raster, sizeWithin(raster, mostPixels)), orientation), full };
}

/** The picture itself, if it is small enough. */
export function shrink(picture: Picture, mostPixels: number): Picture {
  return reduce(picture, sizeWithin(picture, mostPixels));
}
