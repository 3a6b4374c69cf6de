/** What a search of files gives, and what it may call "no match". */
import type { IsccError } from '@iscc-kit/codec';
import type { WarningCode } from '@iscc-kit/registry';
import { partPath, type IsccRecord, type Warning } from 'iscc-kit';
import type { Finds } from './works.ts';

/** `query` is the path of a file or part. */
export type SearchResult = { readonly query: string } &
  /** `duration` is that of a recording, in seconds. */
  (
    | ({ readonly status: 'found'; readonly duration?: number | undefined } & Finds)
    /** Of it and of all its parts. */
    | { readonly status: 'no match' }
    /** Its bytes were searched for, and not all of its content. It may be `found` too. */
    | { readonly status: 'incomplete'; readonly warnings: readonly Warning[] }
    /** It can't be read, or its parts end early. */
    | { readonly status: 'failed'; readonly error: IsccError }
  );

/** The warnings which mean that some content wasn't looked at, or not rightly. */
const GAPS: readonly WarningCode[] = [
  'PLUGIN_MISSING',
  'TOOL_MISSING',
  'UNKNOWN_TYPE',
  'NOT_IN_EDITION',
  'NO_CONTENT',
  'CONTENT_UNCERTAIN',
  'CONTENT_OMITTED',
  'ENCODING_GUESSED',
  'PRINTS_SKIPPED',
];

/** A scan has no text, and its pages are searched as its parts. */
const isScan = ({ imagePrints = [] }: IsccRecord, { code }: Warning) =>
  imagePrints.length > 0 && code === 'NO_CONTENT';

export function* resultsOf(
  query: string,
  record: IsccRecord,
  finds: Finds,
): Generator<SearchResult> {
  const warnings = (record.warnings ?? []).filter(
    (warning) => GAPS.includes(warning.code) && !isScan(record, warning),
  );
  const isKnown = finds.matches[0]?.kind === 'identical';
  if (finds.total > 0) yield { status: 'found', query, duration: record.duration, ...finds };
  if (warnings.length > 0 && !isKnown) yield { status: 'incomplete', query, warnings };
  else if (finds.total === 0) yield { status: 'no match', query };
}

/**
 * The results of one file and its parts, each part after what holds it. "No match" is said once, of the
 * outermost thing of which it is true throughout.
 */
export async function* summarized(
  results: AsyncIterable<SearchResult>,
): AsyncGenerator<SearchResult, void, void> {
  /** Those that have had no match so far, the outermost first, each with its parts that are done and had none. */
  const open: { query: string; parts: string[] }[] = [];
  const none = (query: string) => ({ status: 'no match', query }) as const;
  function* closeAllBut(query: string) {
    const holds = (outer: string) => query === outer || query.startsWith(partPath(outer, ''));
    while (open.length > 0 && !holds(open.at(-1)!.query)) {
      const done = open.pop()!;
      if (!open.at(-1)?.parts.push(done.query)) yield none(done.query);
    }
  }

  for await (const result of results) {
    yield* closeAllBut(result.query);
    if (result.status === 'no match') open.push({ query: result.query, parts: [] });
    else {
      yield* open.splice(0).flatMap(({ parts }) => parts.map(none));
      yield result;
    }
  }
  yield* closeAllBut('');
}
