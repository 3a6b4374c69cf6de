import type { Catalog, Find, SearchResult } from '@iscc-kit/catalog';
import { Refusal } from './errors.ts';
import type { Settings } from './settings.ts';
import { errorForClient, warningForClient } from './wording.ts';

export interface SearchParameters {
  readonly radius?: number;
  readonly limit?: number;
}

export const USUAL_LIMIT = 100;

/** What may be shown of an entry without the token. Its path, and messages that may hold one, may not. */
const PUBLIC = [
  'edition',
  'profile',
  'iscc',
  'units',
  'name',
  'title',
  'creator',
  'license',
  'mode',
  'mediatype',
  'filename',
  'filesize',
  'datahash',
  'tophash',
] as const;

export function catalogOf({ catalog }: Settings): Catalog {
  if (catalog) return catalog;
  throw new Refusal(501, 'UNSUPPORTED', 'This server has no catalog to search.');
}

export function shown({ entry, kind, distances, passages }: Find, hasToken: boolean) {
  const fields = hasToken ? (['path', ...PUBLIC] as const) : PUBLIC;
  const facts = Object.fromEntries(fields.map((field) => [field, entry[field]]));
  return { ...facts, kind, distances, passages };
}

/** For an upload and its parts. */
export async function answerOf(results: AsyncIterable<SearchResult>, hasToken: boolean) {
  const [matches, unmatched, unsearched]: [object[], string[], object[]] = [[], [], []];
  let total = 0;
  for await (const result of results) {
    const { query } = result;
    if (result.status === 'no match') unmatched.push(query);
    else if (result.status === 'failed')
      unsearched.push({
        query,
        code: result.error.code,
        ...errorForClient(result.error, hasToken),
      });
    else if (result.status === 'incomplete')
      unsearched.push(
        ...result.warnings.map((one) => ({ query, ...warningForClient(one, hasToken) })),
      );
    else {
      total += result.total;
      for (const match of result.matches) matches.push({ query, ...shown(match, hasToken) });
    }
  }
  return { total, matches, unmatched, unsearched };
}
