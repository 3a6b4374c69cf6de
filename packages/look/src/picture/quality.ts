/** Which of two copies of a picture has the better pixels. docs/look.md explains the limits. */
import type { Coding } from '@iscc-kit/registry';
import type { Advantages } from '../difference.ts';
import { amongEquals, better, isStatedBetter, ORIGINAL, UNDECIDED } from '../quality.ts';
import { greyOf, slopesOf, type Grey } from './grey.ts';
import { areaOf, type Picture } from './picture.ts';
import { reduce } from './reduce.ts';
import { countTerms, surplusOf, type CosineTerms } from './terms.ts';

/** A picture with all of its pixels. */
export interface Copy {
  readonly picture: Picture;
  readonly coding: Coding;
}

/** Two decoders of one file differ by less than this mean square, in levels of 255. */
const ROUNDING = 0.02;

/** Noise and a change of encoding stay under this surplus of terms. */
const CLEAR_SURPLUS = 3;
/** A source's terms lie evenly within half a step of a JPEG's, so about half are near and few are far. Either pair of shares will do. */
const AS_SOURCE = [
  { near: 0.54, far: 0.07 },
  { near: 0.62, far: 0.01 },
];
/** A JPEG that was made from another is known by its lack of terms, so more of a JPEG's may be far. */
const MOST_FAR_IN_JPEG = 0.3;
/** With this share of near terms, a picture was made from the JPEG. */
const ALL_NEAR = 0.95;
const FEWEST_CODED = 20;
/** A picture with this share of far terms has much larger errors than the JPEG. */
const MANY_FAR = 0.3;
/** A codec's noise passes for terms, so the better JPEG may have this few. Fewer show an earlier, coarser encoding. */
const LEAST_JPEG_SURPLUS = 0.1;

/** Resamplers change the slopes of a reduction by a factor between these. Any other shows that one was sharpened or enlarged. */
const [SOFTEST, SHARPEST] = [0.6, 1.25];
/** Squared slopes of up to this much a pixel may be a codec's noise. */
const NOISE = 8;
/** Once it is reduced, the larger picture's steps may be so many times those of the smaller. */
const MOST_COARSER = 3;

/** A picture that states none counts as a JPEG of quality 95. */
const stepOf = ({ coding }: Copy) => Math.max(coding.steps?.[0] ?? 0, 2);

export function haveEqualPixels(a: Picture, b: Picture): boolean {
  if (a.width !== b.width || a.height !== b.height) return false;
  const alphaAt = ({ channels, data }: Picture, at: number) =>
    channels === 4 ? data[at + 3] : 255;
  for (let x = 0, y = 0; x < a.data.length; x += a.channels, y += b.channels) {
    const isEqual =
      a.data[x] === b.data[y] && a.data[x + 1] === b.data[y + 1] && a.data[x + 2] === b.data[y + 2];
    if (!isEqual || alphaAt(a, x) !== alphaAt(b, y)) return false;
  }
  return true;
}

function meanSquaredGap({ data: a }: Grey, { data: b }: Grey): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at]! - b[at]!) ** 2;
  return sum / a.length;
}

/** Of the coded terms of the picture beside `side`. Too few show nothing. */
function sharesAgainst(side: 'a' | 'b', terms: CosineTerms) {
  const { coded, near, far } = terms[side === 'a' ? 'b' : 'a'];
  return coded < FEWEST_CODED ? undefined : { near: near / coded, far: far / coded };
}

/** Whether the other picture, a JPEG, can be made from `side`. One that is made from the JPEG lies nearer, or has errors of its own. */
function canBeSource(side: 'a' | 'b', terms: CosineTerms): boolean {
  const shares = sharesAgainst(side, terms);
  return AS_SOURCE.some(({ near, far }) => shares && shares.near <= near && shares.far <= far);
}

function isBetterCoded(side: 'a' | 'b', own: Coding, other: Coding, terms: CosineTerms): boolean {
  if (other.lossless || isStatedBetter(other, own)) return false;
  if (own.codec === other.codec && (own.subsampling ?? 1) > (other.subsampling ?? 1)) return false;
  const surplus = surplusOf(terms, side);
  if (own.steps && other.steps)
    return surplus >= CLEAR_SURPLUS && (sharesAgainst(side, terms)?.far ?? 0) <= MOST_FAR_IN_JPEG;
  // A fine JPEG lacks no term that is large enough to count.
  if (other.steps) return surplus >= (own.lossless ? 1 : CLEAR_SURPLUS) && canBeSource(side, terms);
  if (!own.steps) return surplus >= CLEAR_SURPLUS;
  return terms[side].far > MANY_FAR * terms[side].coded && surplus >= LEAST_JPEG_SURPLUS;
}

/** Whether `side` is a finer JPEG that was made from the other. */
const isSavedAgain = (side: 'a' | 'b', own: Coding, other: Coding, terms: CosineTerms) =>
  own.codec === other.codec &&
  isStatedBetter(own, other) &&
  surplusOf(terms, side) <= 1 &&
  (sharesAgainst(side, terms)?.near ?? 0) >= ALL_NEAR;

function atOneSize(a: Copy, b: Copy): Advantages {
  const greys = [greyOf(a.picture), greyOf(b.picture)] as const;
  if (a.coding.lossless !== b.coding.lossless && meanSquaredGap(...greys) < ROUNDING)
    return amongEquals(a.coding, b.coding);
  const steps = { a: a.coding.steps, b: b.coding.steps };
  const terms = countTerms(...greys, { isResized: false, steps });
  for (const [side, rival, own, other] of [
    ['a', 'b', a.coding, b.coding],
    ['b', 'a', b.coding, a.coding],
  ] as const) {
    if (isBetterCoded(side, own, other, terms)) return better(side);
    if (isSavedAgain(side, own, other, terms)) return better(rival, ORIGINAL);
  }
  return UNDECIDED;
}

/** Whether the large picture has all that the small one shows, and real detail beyond it. */
function hasMoreDetail(large: Copy, small: Copy): boolean {
  const scale = large.picture.width / small.picture.width;
  // The edges of coarse blocks would pass for detail.
  if (stepOf(large) / scale > MOST_COARSER * stepOf(small)) return false;
  const [whole, rival] = [greyOf(large.picture), greyOf(small.picture)];
  const reduced = reduce(whole, rival);
  const slopes = (grey: Grey) => slopesOf(grey) + NOISE * areaOf(rival);
  const [inReduced, inRival] = [slopes(reduced), slopes(rival)];
  if (inRival < SOFTEST * inReduced || inRival > SHARPEST * inReduced) return false;
  const gain = slopes(whole) / Math.max(inReduced, inRival);
  const isSharp = gain >= 1 + Math.min(scale, 2) / 4;
  if (!small.coding.steps) return isSharp;
  const terms = countTerms(reduced, rival, { isResized: true, steps: { b: small.coding.steps } });
  // An enlargement of a JPEG lacks the terms that the JPEG lacks. A soft original shows only by the JPEG's steps.
  if (isSharp) return surplusOf(terms, 'a') > 1.25;
  return gain > 1 && surplusOf(terms, 'a') >= CLEAR_SURPLUS && canBeSource('a', terms);
}

const sizeOf = ({ picture: { width, height } }: Copy) => `${width}×${height}`;

/** For two copies whose pixels aren't equal. */
export function compareQuality(a: Copy, b: Copy): Advantages {
  if (sizeOf(a) === sizeOf(b)) return atOneSize(a, b);
  const [side, large, small] =
    areaOf(a.picture) > areaOf(b.picture) ? (['a', a, b] as const) : (['b', b, a] as const);
  const sizes = `(${sizeOf(large)} against ${sizeOf(small)})`;
  if (hasMoreDetail(large, small)) return better(side, `more detail ${sizes}`, 'detail');
  const pixels = [{ trait: 'pixels', summary: `more pixels ${sizes}` }];
  const detail = [{ trait: 'detail', summary: 'detail that the larger may lack' }];
  return side === 'a' ? { a: pixels, b: detail } : { a: detail, b: pixels };
}
