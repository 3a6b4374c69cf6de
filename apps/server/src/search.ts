import type { Catalog, Entry, Match } from '@iscc-kit/catalog';
import { Refusal } from './errors.ts';
import type { Settings } from './settings.ts';

export interface SearchParameters {
  readonly radius?: number;
  readonly limit?: number;
}

/** What may be shown of an entry without the token. Its path, and messages that may hold one, may not. */
const PUBLIC = [
  'edition',
  'profile',
  'iscc',
  'units',
  'name',
  'title',
  'creator',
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

function shown(entry: Entry, hasToken: boolean) {
  const fields = hasToken ? (['path', ...PUBLIC] as const) : PUBLIC;
  return Object.fromEntries(fields.map((field) => [field, entry[field]]));
}

export const resultOf = (
  matches: readonly Match[],
  { limit = 100 }: SearchParameters,
  hasToken: boolean,
) => ({
  total: matches.length,
  matches: matches
    .slice(0, limit)
    .map(({ entry, kind, distances }) => ({ ...shown(entry, hasToken), kind, distances })),
});
