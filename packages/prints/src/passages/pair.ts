/** The passages of two records, of which neither is the entry. */
import type { SharedPassage } from '../places.ts';
import { passageQueryOf, shareOf, thinned } from './index.ts';
import type { Printed } from './kind.ts';

/** One work is a piece of another if that has this share of it. Less may be a licence, a jingle or a title sequence. */
const MOST = 0.6;

export const isPiece = (passages: readonly SharedPassage[], entry: Printed, query: Printed) =>
  shareOf(passages, entry, query) >= MOST;

function reversed(passage: SharedPassage): SharedPassage {
  const { distance, bits } = passage;
  if (passage.mode === 'image') {
    const { mode, region, part, query, isMirrored } = passage;
    const theirs = { region, ...(part !== undefined && { part }) };
    return { mode, ...query, distance, bits, query: theirs, ...(isMirrored && { isMirrored }) };
  }
  const { mode, offset, size, unit, query } = passage;
  return { mode, ...query, distance, bits, query: { offset, size, ...(unit && { unit }) } };
}

/** With `a` in the place of the entry. Each is tried as the query, so both should have a query's prints. */
export function sharedBetween(a: Printed, b: Printed): SharedPassage[] {
  const forth = passageQueryOf(b).sharedWith(thinned(a));
  if (isPiece(forth, a, b)) return forth;
  const back = passageQueryOf(a).sharedWith(thinned(b)).map(reversed);
  return shareOf(back, a, b) > shareOf(forth, a, b) ? back : forth;
}
