/** A search's results, for a terminal and as JSON. */
import type { Pool } from '@iscc-kit/batch';
import { describeFind, type Find, type SearchResult } from '@iscc-kit/catalog';
import { counted, describeDistances, type MatchFlags } from '../../matching.ts';
import { fail, inform, paint, print, printable, printJson, warn } from '../../terminal.ts';
import { previewOfQuery, textSpansIn } from './previews.ts';

const QUOTED_CHARACTERS = 70;

type Found = Extract<SearchResult, { status: 'found' }>;
type Flags = MatchFlags & { passages?: boolean; csv?: boolean };

function tellOfMore({ query, total, matches }: Found): void {
  const more = total - matches.length;
  if (more > 0) warn(query, [{ message: `${more} more match. To see them, raise --best.` }]);
}

/** A user's own fields of these names would pass for the search's. */
const UNSET = { passages: undefined, ended: undefined, isGone: undefined, isChanged: undefined };

export async function printJsonOf(result: SearchResult, withStatus = false): Promise<void> {
  if (result.status !== 'found') return printJson(result);
  const { query, status } = result;
  for (const { entry, ...how } of result.matches)
    await printJson({ ...entry, ...UNSET, ...(withStatus && { status }), query, ...how });
  tellOfMore(result);
}

function linesOf(find: Find, quotes: string[]): string[] {
  const { entry, kind, distances, passages = [] } = find;
  const { how, title, creator, license, places, notes } = describeFind(find);
  const distance =
    kind === 'identical'
      ? ''
      : describeDistances(distances, kind === 'same title' ? ['meta'] : undefined);
  const marks = notes.length > 0 ? `  ${paint('yellow', printable(`[${notes.join('; ')}]`))}` : '';
  const details = [
    [title && `"${title}"`, creator && `by ${creator}`, license].filter(Boolean).join('  '),
  ];
  for (const [at, { inWork, inQuery }] of places.entries()) {
    if (inWork !== 'all' || inQuery !== 'all')
      details.push(`in the work: ${inWork}; in the query: ${inQuery}`);
    const quote = passages[at]!.mode === 'text' && quotes.shift();
    if (quote) details.push(`"${quote}..."`);
  }
  return [
    `  ${paint('bold', how.padEnd(12))}  ${printable(entry.path)}${distance && `  (${distance})`}${marks}`,
    ...details.filter(Boolean).map((line) => ' '.repeat(16) + printable(line)),
  ];
}

export async function printFound(found: Found, flags: Flags, pool?: Pool): Promise<void> {
  const spans = found.matches.flatMap((find) => textSpansIn(find, 'query'));
  const { quotes = [] } =
    pool && spans.length > 0 ? await previewOfQuery(found.query, { spans }, pool, flags) : {};
  const starts = quotes.map(({ words }) =>
    Array.from(words.replace(/\s+/g, ' ').trim()).slice(0, QUOTED_CHARACTERS).join(''),
  );
  const lines = found.matches.flatMap((find) => linesOf(find, starts));
  await print([paint('bold', printable(found.query)), ...lines].join('\n'));
  tellOfMore(found);
}

/** What had no match and, apart from that, what wasn't searched in full. `found` counts the others. */
export async function printEnding(found: number, rest: readonly SearchResult[], flags: Flags) {
  const unmatched = rest.filter(({ status }) => status === 'no match');
  const isAlone = found === 0 && rest.length === 1;
  if (isAlone && unmatched.length === 1) {
    return inform(
      flags.passages
        ? 'No entry shares a passage with it.'
        : `No entry of edition ${flags.edition} matches.`,
    );
  }
  if (unmatched.length > 0 && !flags.json && !flags.csv) {
    await print(`${found > 0 ? '\n' : ''}${paint('bold', 'No match:')}`);
    for (const { query } of unmatched) await print(`  ${printable(query)}`);
  }
  const unsure = new Set<string>();
  for (const result of rest) {
    if (result.status === 'failed') fail(result.error);
    else if (result.status === 'incomplete') warn(result.query, result.warnings);
    if (result.status !== 'no match') unsure.add(result.query);
  }
  if (found === 1 && rest.length === 0) return;
  const doubts = unsure.size > 0 ? `, ${unsure.size} not read or not fully searched` : '';
  inform(`${counted(found, 'file')} with a match, ${unmatched.length} with none${doubts}.`);
}
