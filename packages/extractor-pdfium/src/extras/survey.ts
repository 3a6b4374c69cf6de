/** What PDFium doesn't say about a file's pictures. */
import { flawIn } from '../structure/flaw.ts';
import type { Objects } from '../structure/objects.ts';
import type { Dictionary } from '../structure/syntax.ts';

export interface Stored {
  /** Whether nothing masks it or changes its samples. */
  readonly isPlain: boolean;
  /** The size of its mask, which may be much finer than the picture. */
  readonly width: number;
  readonly height: number;
}

/** By the length of their data, which PDFium tells too. Those of one length share the most cautious entry. */
export type Survey = ReadonlyMap<number, Stored>;

const PLAIN_COLOURS = /^(?:(?:Device|Cal)(?:Gray|RGB)|ICCBased)$/;

function describe(objects: Objects, picture: Dictionary): Stored {
  const listed = (key: string) => objects.list(picture.get(key)).map((one) => objects.resolve(one));
  const [colours] = listed('ColorSpace');
  const masks = [...listed('SMask'), ...listed('Mask')];
  const mask = objects.dictionary(masks[0]);
  const side = (key: string) => Number(objects.resolve(mask?.get(key))) || 0;
  const isPlain =
    masks.length === 0 &&
    typeof colours === 'string' &&
    PLAIN_COLOURS.test(colours) &&
    listed('Decode').every((bound, at) => bound === at % 2);
  return { isPlain, width: side('Width'), height: side('Height') };
}

export function surveyOf(objects: Objects): Survey {
  const pictures = new Map<number, Stored>();
  // A picture that a flaw keeps out of the survey is drawn, and not taken as it is stored.
  flawIn(() => {
    for (const dictionary of objects.dictionaries()) {
      if (objects.resolve(dictionary.get('Subtype')) !== 'Image') continue;
      const length = Number(objects.resolve(dictionary.get('Length')));
      const one = describe(objects, dictionary);
      const other = pictures.get(length) ?? one;
      pictures.set(length, {
        isPlain: one.isPlain && other.isPlain,
        width: Math.max(one.width, other.width),
        height: Math.max(one.height, other.height),
      });
    }
  });
  return pictures;
}
