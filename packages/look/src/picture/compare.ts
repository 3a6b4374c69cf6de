import { SOME, type Finding } from '../difference.ts';
import type { Side } from '../side.ts';
import { describePictures } from './describe.ts';
import type { Picture } from './picture.ts';
import { areSamePictures } from './same.ts';

/** `picture` has the size of a first look, and `fine` gives it in detail. */
type PictureSide = Side<{ readonly picture: Picture; readonly fine: () => Promise<Picture> }>;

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
  if (!hasMore || areSamePictures(...fine)) return { differences: [] };
  return inWords ? describePictures(...fine) : SOME;
}
