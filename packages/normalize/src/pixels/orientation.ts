import { checkOneOf } from '@iscc-kit/codec/check';
import type { Raster } from '@iscc-kit/registry';

/** How to see stored pixels upright, without moving them: mirror the stored axes, then swap them. */
export interface Orientation {
  readonly mirrorX: boolean;
  readonly mirrorY: boolean;
  readonly swap: boolean;
}

export const UPRIGHT: Orientation = { mirrorX: false, mirrorY: false, swap: false };

export function orientationOf({ orientation = 1 }: Raster): Orientation {
  checkOneOf('raster.orientation', orientation, [1, 2, 3, 4, 5, 6, 7, 8]);
  return {
    mirrorX: [2, 3, 7, 8].includes(orientation),
    mirrorY: [3, 4, 6, 7].includes(orientation),
    swap: orientation >= 5,
  };
}
