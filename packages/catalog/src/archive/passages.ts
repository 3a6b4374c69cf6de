import { checkObject, invalidArgument } from '@iscc-kit/codec/check';
import { alignerOf } from '../match/clips/align.ts';
import { sampleOf } from '../match/clips/sample.ts';
import { checkTimeline } from '../match/clips/timeline.ts';
import type { Entry } from './entry.ts';
import { checkFeatures } from '../match/checks.ts';
import { entriesIn, markIfGone, type Found } from './found.ts';
import { HammingIndex } from '../match/hamming/hamming-index.ts';
import { headOf, matchOf, passagesOf, type Passage } from '../match/prints.ts';
import { fromRow, toProbe } from './rows.ts';
import { byPath, radiusOf, type SearchOptions } from './search.ts';
import type { SharedPassage, Span } from '../match/spans.ts';
import type { StoreAccess } from './store-contract.ts';
import { thresholdOf } from '../match/thresholds.ts';

export interface PassageMatch extends Found {
  passages: SharedPassage[];
}

/** Bounds the memory for the look-up values of a long query. */
const PROBES_AT_ONCE = 100;

/** Times are rounded to milliseconds. */
const follows = (span: Span, before: Span) =>
  Math.abs(span.offset - before.offset - before.size) < 0.002;

const spanOf = ({ offset, size, unit }: Passage): Span => ({ offset, size, ...(unit && { unit }) });

/** Pairs each of `theirs` with the nearest of `ours`, and joins those that run on in both. */
function sharedPassages(
  ours: readonly Passage[],
  index: HammingIndex,
  theirs: readonly Passage[],
  radius?: number,
) {
  const shared: SharedPassage[] = [];
  for (const passage of theirs) {
    const last = shared.at(-1);
    const runsOn = (query: Span) =>
      Boolean(last && follows(passage, last) && follows(query, last.query));
    const [best] = index
      .search(headOf(passage), thresholdOf(passage.type, radius).radius)
      .flatMap((position) => {
        const match = matchOf(ours[position]!, passage, radius);
        return match ? [{ ...match, query: spanOf(ours[position]!) }] : [];
      })
      .sort((a, b) => a.distance - b.distance || Number(runsOn(b.query)) - Number(runsOn(a.query)));
    if (!best) continue;
    if (last && runsOn(best.query)) {
      last.size += passage.size;
      last.query.size += best.query.size;
      last.distance = Math.max(last.distance, best.distance);
    } else shared.push({ ...spanOf(passage), ...best });
  }
  return shared;
}

export async function searchPassages(
  store: StoreAccess,
  query: Pick<Entry, 'features' | 'timeline'>,
  options: SearchOptions & { checkFiles?: boolean } = {},
): Promise<PassageMatch[]> {
  checkObject('query', query);
  if (!query.features) throw invalidArgument('query.features', 'granular features', query.features);
  checkFeatures(query.features);
  checkTimeline(query.timeline);
  const radius = radiusOf(options, 'checkFiles');
  const ours = passagesOf(query);
  const index = new HammingIndex(BigUint64Array.from(ours, headOf));
  const align = query.timeline && alignerOf(query.timeline, radius);
  // Scenes are the coarser evidence, and serve where either video has no timeline.
  const sharedWith = (entry: Entry) =>
    align && entry.timeline
      ? align(entry.timeline)
      : sharedPassages(ours, index, passagesOf(entry), radius);
  const wanted = [...ours, ...sampleOf(query.timeline)];

  const found = new Map<string, PassageMatch>();
  for (let at = 0; at < wanted.length; at += PROBES_AT_ONCE) {
    const probes = wanted.slice(at, at + PROBES_AT_ONCE).map((print) => toProbe(print, radius));
    for (const row of await store.find(probes)) {
      if (found.has(row.path)) continue;
      const [one] = entriesIn(fromRow(row));
      if (one)
        found.set(row.path, {
          passages: sharedWith(one.entry),
          ...one,
        });
    }
  }
  const length = ({ passages }: PassageMatch) => passages.reduce((sum, { size }) => sum + size, 0);
  const matches = [...found.values()]
    .filter(length)
    .sort((a, b) => length(b) - length(a) || byPath(a, b));
  return options.checkFiles ? matches.map(markIfGone) : matches;
}
