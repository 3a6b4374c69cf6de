/** Reads the `imagePrints` that `@iscc-kit/image` writes. */
import type { ImagePrints } from '@iscc-kit/registry';
import { PASSAGE_KINDS, wordsIn, type Print } from '../../print.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Keypoint extends Point {
  readonly scale: number;
  /** How much it stands out from what is round it, in grey levels. */
  readonly strength: number;
  /** Its 64 bits. */
  readonly high: number;
  readonly low: number;
}

/** All lengths are in its mean side, so that its area is 1. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly keypoints: readonly Keypoint[];
}

/** The characters of one keypoint. */
export const KEYPOINT_LENGTH = 16;

/** The bits that mirroring flips. The very first is one of them. */
const MIRRORING = { high: 0xb0150e38, low: 0xeb762788 };

export function pictureOf({ aspect, keypoints, moreKeypoints = '' }: ImagePrints): Picture {
  const [width, height] = [Math.sqrt(aspect), 1 / Math.sqrt(aspect)];
  const words = wordsIn(keypoints + moreKeypoints);
  const keypointAt = (_: unknown, at: number): Keypoint => {
    const place = words[3 * at + 2]!;
    return {
      x: (width * ((place >>> 21) + 0.5)) / 2048,
      y: (height * (((place >> 10) & 0x7ff) + 0.5)) / 2048,
      scale: 2 ** (-((place >> 3) & 0x7f) / 12),
      strength: 2 ** (place & 7) / 2,
      high: words[3 * at]!,
      low: words[3 * at + 1]!,
    };
  };
  return { width, height, keypoints: Array.from({ length: words.length / 3 }, keypointAt) };
}

export function mirrored({ width, height, keypoints }: Picture): Picture {
  const flipped = keypoints.map(({ x, y, scale, strength, high, low }) => ({
    x: width - x,
    y,
    scale,
    strength,
    high: high ^ MIRRORING.high,
    low: low ^ MIRRORING.low,
  }));
  return { width, height, keypoints: flipped };
}

/** For an index. Of a keypoint and its mirror image it is the one whose first bit is 0, so one look-up finds both. */
export function printOf({ high, low }: Keypoint): Print {
  const words = high < 0 ? [high ^ MIRRORING.high, low ^ MIRRORING.low] : [high, low];
  return { kind: PASSAGE_KINDS.keypoint, type: 'keypoint', words };
}
