/** What PDFium doesn't say about a file's pictures. */
import { IsccError } from '@iscc-kit/codec';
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

export interface Survey {
  /** By the length of their data, which PDFium tells too. Those of one length share the most cautious entry. */
  readonly pictures: ReadonlyMap<number, Stored>;
  /** Whether shapes may be filled with a pattern, which can hold pictures and drawings. */
  readonly hasPatterns: boolean;
}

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
  let hasPatterns = false;
  const flaw = flawIn(() => {
    for (const dictionary of objects.dictionaries()) {
      hasPatterns ||= dictionary.has('PatternType');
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
  if (flaw) throw new IsccError('FILE_DAMAGED', `The PDF is damaged: ${flaw}.`);
  return { pictures, hasPatterns };
}
