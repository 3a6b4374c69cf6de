/** Pictures inside pictures, by their keypoints. */
import type { ImagePrints } from '@iscc-kit/registry';
import type { Region, SharedArea } from '../../places.ts';
import type { PassageKind, Printed } from '../kind.ts';
import { evidenceOf, overlapOf } from './evidence.ts';
import { KEYPOINT_LENGTH, mirrored, pictureOf, printOf, type Picture } from './keypoints.ts';
import { fitsOf } from './placing.ts';

function areaOf(region: Region, { part }: ImagePrints, isMirrored = false) {
  const rounded = (share: number) => Number(share.toFixed(3));
  const x = Math.max(0, isMirrored ? 1 - region.x - region.width : region.x);
  const { y, width, height } = region;
  return {
    region: { x: rounded(x), y: rounded(y), width: rounded(width), height: rounded(height) },
    ...(part !== undefined && { part }),
  };
}

interface Sides {
  readonly prints: ImagePrints;
  readonly upright: Picture;
  readonly mirrored: Picture;
}

/** Only the best fit is judged: a worse one of two look-alikes may well lack what tells them apart. */
function compare(theirs: ImagePrints, ours: Sides): SharedArea | 'frame' | undefined {
  const entry = pictureOf({ ...theirs, moreKeypoints: '' });
  const [best] = [ours.upright, ours.mirrored]
    .flatMap((query) => fitsOf(entry, query).map((fit) => ({ query, fit })))
    .sort((a, b) => evidenceOf(b.fit) - evidenceOf(a.fit));
  if (!best) return undefined;
  const overlap = overlapOf(entry, best.query, best.fit);
  if (typeof overlap !== 'object') return overlap;
  const isMirrored = best.query === ours.mirrored;
  const area: SharedArea = {
    mode: 'image',
    ...areaOf(overlap.inEntry, theirs),
    distance: Math.max(...best.fit.pairs.map(({ distance }) => distance)),
    bits: 64,
    query: areaOf(overlap.inQuery, ours.prints, isMirrored),
  };
  return isMirrored ? { ...area, isMirrored } : area;
}

export const thinImagePrints = (all: readonly ImagePrints[]) =>
  all.map(({ aspect, keypoints, part }) => ({
    aspect,
    keypoints,
    ...(part !== undefined && { part }),
  }));

/** A slice of a string would keep all of it alive, so the rest is copied. */
export const withFewerKeypoints = (prints: ImagePrints, count: number): ImagePrints => ({
  ...prints,
  moreKeypoints: structuredClone(prints.moreKeypoints?.slice(0, KEYPOINT_LENGTH * count)),
});

export const picture: PassageKind = {
  printsOf: ({ imagePrints = [] }: Printed) =>
    thinImagePrints(imagePrints).flatMap((one) => pictureOf(one).keypoints.map(printOf)),
  queryOf({ imagePrints = [] }) {
    const ours = imagePrints.map((prints): Sides => {
      const upright = pictureOf(prints);
      return { prints, upright, mirrored: mirrored(upright) };
    });
    const compareAll = (entry: Printed) =>
      (entry.imagePrints ?? []).flatMap((one) => ours.map((own) => compare(one, own)));
    return {
      prints: ours.flatMap(({ upright }) => upright.keypoints.map(printOf)),
      sharedWith: (entry) => compareAll(entry).filter((one) => typeof one === 'object'),
      sharesOnlyFrame: (entry) => compareAll(entry).includes('frame'),
    };
  },
};
