/** Prints of a picture's keypoints. Catalogs store them, so their bits and format never change. */
import { ScaleSpace, type Keypoint } from '@iscc-kit/kernels/internal/keypoints';
import type { ImagePrints, PrintUse, Raster } from '@iscc-kit/registry';
import { base64urlnopad } from '@scure/base';
import { forEntry, forQuery, WEAKEST, type Size } from './choose.ts';
import { describe } from './describe.ts';

/** A work may fill only a small part of a query, so that is seen as large as a screen. */
const MOST_PIXELS = { entry: 300_000, query: 2_100_000 };

const KEYPOINT_BYTES = 12;

function reduced({ width, height }: Size, mostPixels: number): Size {
  const factor = Math.min(1, Math.sqrt(mostPixels / (width * height)));
  return { width: Math.ceil(factor * width), height: Math.ceil(factor * height) };
}

function encode(keypoints: readonly Keypoint[], space: ScaleSpace, size: Size): string {
  const bytes = new Uint8Array(KEYPOINT_BYTES * keypoints.length);
  const view = new DataView(bytes.buffer);
  const side = Math.sqrt(size.width * size.height);
  for (const [at, keypoint] of keypoints.entries()) {
    describe(bytes.subarray(KEYPOINT_BYTES * at), space, keypoint);
    const x = Math.floor((2048 * keypoint.x) / size.width);
    const y = Math.floor((2048 * keypoint.y) / size.height);
    const fineness = Math.round(12 * Math.log2(side / keypoint.scale));
    const strength = Math.min(7, Math.round(Math.log2(2 * keypoint.strength)));
    view.setUint32(KEYPOINT_BYTES * at + 8, (x << 21) | (y << 10) | (fineness << 3) | strength);
  }
  return base64urlnopad.encode(bytes);
}

export function imagePrintsOf(raster: Raster, use: PrintUse): ImagePrints {
  const { width, height, orientation = 1 } = raster;
  const upright = orientation >= 5 ? { width: height, height: width } : { width, height };
  const size = reduced(upright, MOST_PIXELS[use]);
  const space = new ScaleSpace(raster, size);
  const all = space.keypoints(WEAKEST[use]);
  const own = forEntry(all, size);
  const aspect = Number((upright.width / upright.height).toPrecision(5));
  const prints = { aspect, keypoints: encode(own, space, size) };
  if (use === 'entry') return prints;
  const more = forQuery(all, size).filter((keypoint) => !own.includes(keypoint));
  return { ...prints, moreKeypoints: encode(more, space, size) };
}
