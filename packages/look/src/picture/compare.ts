import { NO_ADVANTAGES, SOME, unchecked, type Finding } from '../difference.ts';
import { amongEquals } from '../quality.ts';
import type { Side } from '../side.ts';
import { describePictures } from './describe.ts';
import { isWhole, pictureOf, type Picture } from './picture.ts';
import { losesPrint } from './print.ts';
import { compareQuality, haveEqualPixels } from './quality.ts';
import { areSamePictures } from './same.ts';

/** `picture` has the size of a first look, and `fine` gives it in detail. */
type PictureSide = Side<{ readonly picture: Picture; readonly fine: () => Promise<Picture> }>;

/** Only pairs that pass the look need all pixels of a large picture, so it is decoded again. */
async function wholeOf({ reopen }: PictureSide, fine: Picture): Promise<Picture> {
  if (isWhole(fine)) return fine;
  return reopen(async ({ content }) =>
    content?.mode === 'image' ? pictureOf(content.raster, Infinity) : fine,
  );
}

/** Small print is lost at the size of a first look, so what passes that is seen again in detail. */
export async function comparePictures(
  a: PictureSide,
  b: PictureSide,
  inWords: boolean,
): Promise<Finding> {
  if (!areSamePictures(a.picture, b.picture))
    return inWords ? describePictures(a.picture, b.picture) : SOME;
  const fine = [await a.fine(), await b.fine()] as const;
  const hasMore = fine[0] !== a.picture && fine[1] !== b.picture;
  if (hasMore && !areSamePictures(...fine)) return inWords ? describePictures(...fine) : SOME;

  const [own, others] = [await wholeOf(a, fine[0]), await wholeOf(b, fine[1])];
  const codings = a.traits && b.traits && ([a.traits.coding, b.traits.coding] as const);
  if (haveEqualPixels(own, others))
    return { differences: [], advantages: codings ? amongEquals(...codings) : NO_ADVANTAGES };
  const seen = fine[0].width < fine[1].width ? fine[0] : fine[1];
  if (losesPrint(own.width > others.width ? own : others, seen)) {
    const doubt = 'its print is too small to compare at the smaller size';
    return { isRelated: true, differences: [unchecked(doubt)] };
  }
  const advantages =
    codings &&
    compareQuality({ picture: own, coding: codings[0] }, { picture: others, coding: codings[1] });
  return { differences: [], advantages };
}
