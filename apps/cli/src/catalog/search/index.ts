import type { Pool } from '@iscc-kit/batch';
import { realPath } from '@iscc-kit/batch/internal/paths';
import { csvOfResults, searchCode, searchFiles } from '@iscc-kit/catalog';
import type { Catalog, CatalogEdition, SearchResult } from '@iscc-kit/catalog';
import { withoutPassages } from '@iscc-kit/prints';
import { readSettingsOf } from 'iscc-kit';
import { forPool, isPipe, isUrl } from '../../arguments.ts';
import { run } from '../../io.ts';
import type { MatchFlags } from '../../matching.ts';
import { walkArguments, withPool } from '../../pool.ts';
import { checkReportPath } from '../../report-path.ts';
import { codeIn, joinGroups } from '../../subject.ts';
import { inform, printCsv, showStatus, UsageError } from '../../terminal.ts';
import type { Work } from '../open.ts';
import { printEnding, printFound, printJsonOf } from './print.ts';

export interface SearchFlags extends MatchFlags {
  passages?: boolean;
  history?: boolean;
  best: number;
  all?: boolean;
  csv?: boolean;
  html?: string;
  exitCode?: boolean;
}

type Results = AsyncIterable<SearchResult>;

const optionsOf = ({ radius, history, best }: SearchFlags) => ({
  radius,
  history,
  limit: best,
  checkFiles: true,
});

async function* resultsOfCode(catalog: Catalog, query: string, flags: SearchFlags): Results {
  const { total, matches } = await searchCode(catalog, query, optionsOf(flags));
  const slim = matches.map((match) => ({ ...match, entry: withoutPassages(match.entry) }));
  yield total > 0
    ? { status: 'found', query, total, matches: slim }
    : { status: 'no match', query };
}

/** The catalog and the report may lie in a folder that is searched. */
function resultsOfFiles(
  catalog: Catalog,
  paths: string[],
  pool: Pool,
  flags: SearchFlags,
): Results {
  const own = new Set([...(catalog.files ?? []), ...(flags.html ? [realPath(flags.html)] : [])]);
  async function* inputs() {
    for await (const file of walkArguments(paths, { complete: true })) {
      if (isUrl(file.path) || isPipe(file.path)) yield { ...file, source: forPool(file.path) };
      else if (!own.has(realPath(file.path))) yield file;
    }
  }
  return searchFiles(catalog, inputs(), {
    ...readSettingsOf(flags),
    ...optionsOf(flags),
    pool,
    onlyPassages: flags.passages,
    onProgress: ({ query }) => showStatus(query),
  });
}

async function hasEntries(catalog: Catalog, edition?: CatalogEdition): Promise<boolean> {
  for await (const item of catalog.list({ edition })) if (!item.error) return true;
  return false;
}

/** Prints the finds as they come, and then the rest. Gives all that `--html` and `--exit-code` need. */
async function report(catalog: Catalog, results: Results, flags: SearchFlags, pool?: Pool) {
  const [found, rest]: [SearchResult[], SearchResult[]] = [[], []];
  let count = 0;
  async function* inOrder() {
    for await (const result of results) {
      if (result.status !== 'found') rest.push(result);
      else {
        count++;
        // At once, since a reader such as `head` may end the command.
        if (flags.exitCode) run.status = 1;
        if (flags.html) found.push(result);
        yield result;
      }
    }
    rest.sort((a, b) => Number(a.status !== 'no match') - Number(b.status !== 'no match'));
    if (flags.csv ?? flags.all) yield* rest;
  }
  if (flags.csv) await printCsv(csvOfResults(inOrder()));
  else {
    for await (const result of inOrder()) {
      if (flags.json) await printJsonOf(result, flags.all);
      else if (result.status === 'found') await printFound(result, flags, pool);
    }
  }
  await printEnding(count, rest, flags);
  const isFutile = count === 0 && !(await hasEntries(catalog, flags.edition));
  if (isFutile) inform(`The catalog has no entry of edition ${flags.edition}. See --edition.`);
  if (flags.exitCode) {
    const isUnsure = isFutile || rest.some(({ status }) => status !== 'no match');
    run.status = count > 0 ? 1 : isUnsure ? 2 : 0;
  }
  return [...found, ...rest];
}

export const search: Work<SearchFlags> = {
  async run(catalog, words, flags) {
    const subjects = joinGroups(words);
    const [first = ''] = subjects;
    const code = subjects.length === 1 ? codeIn(first) : undefined;
    if (flags.passages && (code || flags.edition !== 'iso'))
      throw new UsageError('--passages needs a file, and edition iso.');
    if (flags.html !== undefined) checkReportPath(flags.html, 'catalog search');
    if (code && flags.html === undefined) {
      await report(catalog, resultsOfCode(catalog, code.text, flags), {
        ...flags,
        edition: code.edition as CatalogEdition,
      });
      return;
    }
    await withPool(flags, async (pool) => {
      const results = code
        ? resultsOfCode(catalog, code.text, flags)
        : resultsOfFiles(catalog, subjects, pool, flags);
      const all = await report(catalog, results, flags, pool);
      if (flags.html !== undefined)
        await (await import('./html.ts')).writeFinds(flags.html, all, pool, flags);
    });
  },
};
