/** Clips, by a video's timeline. */
import type { Timeline } from '@iscc-kit/registry';
import { distanceOf, PASSAGE_KINDS, wordsIn, type Print } from '../print.ts';
import { thresholdOf } from '../thresholds.ts';
import { alignerOf, type Track } from './align.ts';
import type { PassageKind } from './kind.ts';

/** The share of the threshold that a clip's seconds must stay under it by, added up. So one second must be very near. */
const LEAST_EVIDENCE = 0.5;

/** Those of a minute. Up to here, all are taken. */
const FEW = 300;

/** For two hours, one in every four seconds. */
const MOST = 2000;

/** A print this near the one before would find the same entries again. */
const SAME_SHOT = 20;

function trackOf({ start, step, prints }: Timeline = { start: 0, step: 1, prints: [] }): Track {
  const moments = prints.map((print): Print | undefined => {
    const words = wordsIn(print);
    return words.some(Boolean) ? { kind: PASSAGE_KINDS.moment, type: 'moment', words } : undefined;
  });
  return { start, step, prints: moments };
}

/** The prints by which a video is looked up. */
function sampleOf({ prints }: Track): Print[] {
  const all = prints.filter((print) => print !== undefined);
  if (all.length <= FEW) return all;
  const distinct: Print[] = [];
  for (const print of all) {
    const last = distinct.at(-1);
    if (!last || distanceOf(print, last).distance > SAME_SHOT) distinct.push(print);
  }
  const least = Math.ceil(distinct.length / MOST);
  // Five prints start in each second, and any of them may be the one that lies on an entry's.
  const stride = least % 5 === 0 ? least + 1 : least;
  return distinct.filter((_, at) => at % stride === 0);
}

/** A query has a print for every frame, so one a second is enough in an entry. */
export function thinTimeline({ start, step, prints }: Timeline): Timeline {
  const stride = Math.round(1 / step);
  return { start, step: 1, prints: prints.filter((_, at) => at % stride === 0) };
}

export const video: PassageKind = {
  printsOf: ({ timeline }) => trackOf(timeline).prints.filter((print) => print !== undefined),
  queryOf({ timeline }, radius) {
    const ours = trackOf(timeline);
    const threshold = thresholdOf('moment', radius);
    const rules = { mode: 'video', threshold, seconds: 1, leastEvidence: LEAST_EVIDENCE } as const;
    const align = alignerOf(ours, rules);
    return { prints: sampleOf(ours), sharedWith: (entry) => align(trackOf(entry.timeline)) };
  },
};
