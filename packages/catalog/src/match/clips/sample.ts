/** The prints by which a video is looked up. */
import { distanceOf, momentsOf, type Print } from '../prints.ts';
import type { Timeline } from './timeline.ts';

/** Those of a minute. Up to here, all are taken. */
const FEW = 300;

/** For two hours, one in every four seconds. */
const MOST = 2000;

/** A print this near the one before would find the same entries again. */
const SAME_SHOT = 20;

export function sampleOf(timeline: Timeline | undefined): Print[] {
  const all = momentsOf(timeline).filter((print) => print !== undefined);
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
