/** Passages of all four kinds of content, behind one set of functions. */
import type { SharedPassage } from '../places.ts';
import type { Print } from '../print.ts';
import { features } from './features.ts';
import { PASSAGE_FIELDS, type PassageQuery, type Printed } from './kind.ts';
import { picture, thinImagePrints, withFewerKeypoints } from './picture/index.ts';
import { secondsOfSound, sound } from './sound.ts';
import { thinTimeline, video } from './video.ts';

const KINDS = [features, video, sound, picture];

/** What an index holds of an entry's passages. */
export const passagePrintsOf = (entry: Printed): Print[] =>
  KINDS.flatMap((kind) => kind.printsOf(entry));

/** A radius holds for text and video. */
export function passageQueryOf(query: Printed, radius?: number): Required<PassageQuery> {
  const queries = KINDS.map((kind) => kind.queryOf(query, radius)).filter(
    ({ prints }) => prints.length > 0,
  );
  return {
    prints: queries.flatMap(({ prints }) => prints),
    sharedWith: (entry) => queries.flatMap((one) => one.sharedWith(entry)),
    sharesOnlyFrame: (entry) => queries.some((one) => one.sharesOnlyFrame?.(entry)),
  };
}

/** A record without the prints that only a query needs. A film's soundtrack is among those. */
export function thinned<T extends Printed>(record: T): T {
  const { timeline, imagePrints, audioPrints, mode } = record;
  return {
    ...record,
    ...(timeline && { timeline: thinTimeline(timeline) }),
    ...(imagePrints && { imagePrints: thinImagePrints(imagePrints) }),
    ...(audioPrints && mode === 'video' && { audioPrints: undefined }),
  };
}

/** Enough for a photo on a phone's screen, and for a clip of ten minutes. */
const KEPT = { keypoints: 400, moments: 3000 };

/** A query's prints in less memory, for one of very many that are to be matched with each other. */
export function compacted({ features: sets, timeline, audioPrints, imagePrints }: Printed) {
  const isLong = timeline && timeline.prints.length > KEPT.moments;
  return {
    features: sets,
    timeline: isLong ? thinTimeline(timeline) : timeline,
    audioPrints,
    imagePrints: imagePrints?.map((prints) => withFewerKeypoints(prints, KEPT.keypoints)),
  };
}

export const hasPassages = (record: Printed) => PASSAGE_FIELDS.some((field) => record[field]);

/** Passages are many, and of use only for matching. */
export function withoutPassages<T extends object>(record: T): T {
  if (!hasPassages(record)) return record;
  const rest: T & Printed = { ...record };
  for (const field of PASSAGE_FIELDS) delete rest[field];
  return rest;
}

/** In the unit of its places. */
function lengthOf({ features: sets = [], timeline, audioPrints = '' }: Printed, mode: string) {
  if (mode === 'audio') return secondsOfSound(audioPrints);
  if (timeline) return timeline.prints.length * timeline.step;
  return sets.flatMap(({ sizes }) => sizes).reduce((sum, size) => sum + size, 0);
}

/** How much of the entry or of the query is in the other, whichever is more, from 0 to 1. */
export function shareOf(
  passages: readonly SharedPassage[],
  entry: Printed,
  query: Printed,
): number {
  function shareIn(record: Printed, sideOf: (passage: SharedPassage) => SharedPassage['query']) {
    const byMode = new Map<string, number>();
    for (const passage of passages) {
      const side = sideOf(passage);
      const share =
        'region' in side
          ? (side.region.width * side.region.height) / record.imagePrints!.length
          : side.size / lengthOf(record, passage.mode);
      byMode.set(passage.mode, (byMode.get(passage.mode) ?? 0) + share);
    }
    return Math.max(0, ...byMode.values());
  }
  const inEntry = shareIn(entry, (passage) => passage);
  return Math.min(
    1,
    Math.max(
      inEntry,
      shareIn(query, (passage) => passage.query),
    ),
  );
}
