import { checkObject, invalidArgument } from '@iscc-kit/codec/check';
import { checkFeatures, type Entry } from './entry.ts';
import { entriesIn, markIfGone, type Found } from './found.ts';
import { HammingIndex } from './hamming/hamming-index.ts';
import { headOf, matchOf, passagesOf, type Distance, type Passage } from './prints.ts';
import { fromRow, toProbe } from './rows.ts';
import { byPath, radiusOf, type SearchOptions } from './search.ts';
import type { StoreAccess } from './store-contract.ts';
import { thresholdOf } from './thresholds.ts';

/** In characters of the cleaned text. */
export interface Span {
  offset: number;
  size: number;
}

/** A stretch of the entry that the query has too. The distance is that of its least alike passage. */
export interface SharedPassage extends Span, Distance {
  query: Span;
}

export interface PassageMatch extends Found {
  passages: SharedPassage[];
}

/** Bounds the memory for the look-up values of a long query. */
const PROBES_AT_ONCE = 100;

const follows = (span: Span, before: Span) => span.offset === before.offset + before.size;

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
      .search(headOf(passage), thresholdOf('passage', radius).radius)
      .flatMap((position) => {
        const match = matchOf(ours[position]!, passage, radius);
        const { offset, size } = ours[position]!;
        return match ? [{ ...match, query: { offset, size } }] : [];
      })
      .sort((a, b) => a.distance - b.distance || Number(runsOn(b.query)) - Number(runsOn(a.query)));
    if (!best) continue;
    if (last && runsOn(best.query)) {
      last.size += passage.size;
      last.query.size += best.query.size;
      last.distance = Math.max(last.distance, best.distance);
    } else shared.push({ offset: passage.offset, size: passage.size, ...best });
  }
  return shared;
}

export async function searchPassages(
  store: StoreAccess,
  query: Pick<Entry, 'features'>,
  options: SearchOptions & { checkFiles?: boolean } = {},
): Promise<PassageMatch[]> {
  checkObject('query', query);
  if (!query.features) throw invalidArgument('query.features', 'granular features', query.features);
  checkFeatures(query.features);
  const radius = radiusOf(options, 'checkFiles');
  const ours = passagesOf(query);
  const index = new HammingIndex(BigUint64Array.from(ours, headOf));

  const found = new Map<string, PassageMatch>();
  for (let at = 0; at < ours.length; at += PROBES_AT_ONCE) {
    const probes = ours.slice(at, at + PROBES_AT_ONCE).map((passage) => toProbe(passage, radius));
    for (const row of await store.find(probes)) {
      if (found.has(row.path)) continue;
      const [one] = entriesIn(fromRow(row));
      if (one)
        found.set(row.path, {
          passages: sharedPassages(ours, index, passagesOf(one.entry), radius),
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
