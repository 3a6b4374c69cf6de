import { describeWarning } from '@iscc-kit/registry';
import { loadLineWriter, MARK } from '../sheet/lines.ts';
import type { SearchResult } from './results.ts';
import { describeFind } from './wording.ts';

const COLUMNS = [
  'query',
  'match',
  'work',
  'title',
  'creator',
  'license',
  'in query',
  'in work',
  'note',
] as const;

type Cells = Partial<Record<(typeof COLUMNS)[number], string | undefined>>;

function rowsOf(result: SearchResult): Cells[] {
  if (result.status === 'no match') return [{ match: 'no match' }];
  if (result.status === 'failed') return [{ match: 'not read', note: result.error.reason }];
  if (result.status === 'incomplete') {
    // A remedy names an option, and a spreadsheet's reader has none.
    const note = result.warnings
      .map((one) => describeWarning({ ...one, remedy: undefined, option: undefined }))
      .join(' ');
    return [{ match: 'not fully searched', note }];
  }
  const rows = result.matches.map((find): Cells => {
    const { how, places, notes, ...work } = describeFind(find);
    return {
      match: how,
      work: find.entry.path,
      ...work,
      'in query': places.map(({ inQuery }) => inQuery).join('; '),
      'in work': places.map(({ inWork }) => inWork).join('; '),
      note: notes.join('; '),
    };
  });
  const more = result.total - rows.length;
  return more > 0 ? [...rows, { match: 'more', note: `${more} past the limit` }] : rows;
}

/** CSV in pieces, which Excel opens: a row for each match, and one for each other result. */
export async function* csvOfResults(
  results: Iterable<SearchResult> | AsyncIterable<SearchResult>,
): AsyncGenerator<string, void, void> {
  const lineOf = await loadLineWriter();
  yield MARK + lineOf(COLUMNS);
  for await (const result of results) {
    for (const row of rowsOf(result))
      yield lineOf(COLUMNS.map((column) => (column === 'query' ? result.query : row[column])));
  }
}
