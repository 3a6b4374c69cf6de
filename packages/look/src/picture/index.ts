import type { Raster } from '@iscc-kit/registry';
import type { Difference } from '../difference.ts';

/** Upright pixels, as plain data. `width` and `height` are those of `data`. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly channels: 3 | 4;
  readonly data: Uint8Array;
  /** The upright size before any reduction. */
  readonly full: { readonly width: number; readonly height: number };
}

/** A first look needs this many pixels, and the last word this many. */
export const COARSE_PIXELS = 768 * 576;
export const FINE_PIXELS = 2048 * 2048;

export function pictureOf(_raster: Raster, _mostPixels: number): Picture {
  throw new Error('to be written');
}

export function shrink(_picture: Picture, _mostPixels: number): Picture {
  throw new Error('to be written');
}

/** Whether two pictures show no local difference at the smaller one's size. It stops at the first. */
export function areSamePictures(_a: Picture, _b: Picture): boolean {
  throw new Error('to be written');
}

/** For two pictures that aren't the same: how `b` differs. There is always at least one difference. */
export function describePictures(
  _a: Picture,
  _b: Picture,
): { isRelated: boolean; differences: Difference[] } {
  throw new Error('to be written');
}
