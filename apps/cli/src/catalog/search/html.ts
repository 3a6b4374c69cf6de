/** The report of `iscc catalog search --html`: one file that runs and loads nothing. */
import { isAbsolute } from 'node:path';
import type { Pool } from '@iscc-kit/batch';
import { describeFind, type Find, type ReadSettings, type SearchResult } from '@iscc-kit/catalog';
import type { SharedPassage } from '@iscc-kit/prints';
import { renderFinds, STYLE, type Side, type Use } from '@iscc-kit/web/finds';
import { partPath } from 'iscc-kit';
import { showCount } from '../../matching.ts';
import type { QuotingPreview } from '../../preview.ts';
import { hashOf, startOf } from '../../report-path.ts';
import { printable, reasonOf, wordsOf } from '../../terminal.ts';
import { writeFileAtomically } from '../../write-file.ts';
import { previewOfQuery, previewOfWork, textSpansIn } from './previews.ts';

/** For all previews together, so that the report can still be mailed. */
const MOST_BYTES = 18e6;
const SIDE = { large: 800, small: 240 };
const MOST_QUOTES = 3;

const POLICY = `default-src 'none'; img-src data:; style-src ${hashOf(STYLE)}; base-uri 'none'; form-action 'none'`;

const HEAD = `${startOf('catalog search')}<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Works found</title>
<style>${STYLE}</style>
`;

type Found = Extract<SearchResult, { status: 'found' }>;
type Place = SharedPassage['query'];

/** Of a scan, the first page that matches is shown. */
function sideOf(
  name: string,
  places: readonly Place[],
  preview: QuotingPreview,
  seconds?: number,
): Side {
  const areas = places.filter((place) => 'region' in place);
  return {
    name: printable(name),
    ...preview,
    regions: areas.filter(({ part }) => part === areas[0]!.part).map(({ region }) => region),
    times: places.filter((place) => 'offset' in place).filter(({ unit }) => unit === 'seconds'),
    seconds,
  };
}

async function useOf(
  { query, duration }: Found,
  find: Find,
  side: number,
  pool: Pool,
  settings: ReadSettings,
) {
  const { entry, kind, ended, isGone, isChanged, passages = [] } = find;
  const spansIn = (which: 'work' | 'query') => textSpansIn(find, which).slice(0, MOST_QUOTES);
  const [first] = passages;
  const page = partPath(entry.path, first?.mode === 'image' ? first.part : undefined);
  const isAsEntered = isAbsolute(entry.path) && !ended && !isGone && !isChanged;
  const [work, use] = await Promise.all([
    side && isAsEntered
      ? previewOfWork({ ...entry, path: page }, { side, spans: spansIn('work') }, pool)
      : {},
    side ? previewOfQuery(query, { side, spans: spansIn('query') }, pool, settings) : {},
  ]);
  return {
    ...describeFind(find),
    isWhole: kind !== 'passage',
    work: sideOf(entry.path, passages, work, entry.duration),
    use: sideOf(
      query,
      passages.map((one) => one.query),
      use,
      duration,
    ),
  } satisfies Use;
}

export async function writeFinds(
  path: string,
  results: readonly SearchResult[],
  pool: Pool,
  settings: ReadSettings,
): Promise<void> {
  const found = results.filter((result) => result.status === 'found');
  const total = found.reduce((sum, { matches }) => sum + matches.length, 0);
  // A photo takes up to a fifth of a byte for each pixel of its square, and each use has two.
  const side = Math.round(
    Math.max(SIDE.small, Math.min(SIDE.large, Math.sqrt((2.5 * MOST_BYTES) / total))),
  );
  const uses: Use[] = [];
  let [bytes, withoutPreviews] = [0, 0];
  for (const result of found) {
    for (const find of result.matches) {
      const hasRoom = bytes < MOST_BYTES;
      const use = await useOf(result, find, hasRoom ? side : 0, pool, settings);
      bytes += JSON.stringify(use).length;
      withoutPreviews += Number(!hasRoom);
      showCount(uses.push(use), total, `preview of ${result.query}`);
    }
  }
  const body = renderFinds({
    day: new Date().toISOString().slice(0, 10),
    uses,
    withoutPreviews,
    pastLimit: found.reduce((sum, one) => sum + one.total, 0) - total,
    unmatched: results.flatMap(({ status, query }) =>
      status === 'no match' ? printable(query) : [],
    ),
    unsearched: results.flatMap((result) => {
      if (result.status === 'found' || result.status === 'no match') return [];
      const reasons =
        result.status === 'failed' ? [reasonOf(result.error)] : result.warnings.map(wordsOf);
      return { name: printable(result.query), reason: printable(reasons.join(' ')) };
    }),
  });
  writeFileAtomically(path, `${HEAD}${body}\n`);
}
