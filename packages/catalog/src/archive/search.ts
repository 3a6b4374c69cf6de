import { decompose, IsccError } from '@iscc-kit/codec';
import {
  checkArray,
  checkBoolean,
  checkObject,
  checkOptions,
  invalidArgument,
} from '@iscc-kit/codec/check';
import { toItem, type Entry } from './entry.ts';
import { entriesIn, markIfGone, type Found } from './found.ts';
import { matchOf, printsOf, variantsOf, type Coded, type Print } from '../match/prints.ts';
import {
  distancesOf,
  kindOf,
  KINDS,
  printSetOf,
  type Distances,
  type MatchKind,
} from '../match/relation.ts';
import { fromRow, toProbe } from './rows.ts';
import type { StoreAccess } from './store-contract.ts';
import { checkRadius } from '../match/thresholds.ts';

/** A code, or a record with its longer units. */
export type Query = string | Coded;

export interface SearchOptions {
  /** How many of each 64 bits may differ. By default, each type of unit has its own threshold. */
  radius?: number;
}

export interface WholeSearchOptions extends SearchOptions {
  /** Find earlier entries too: those of files that have changed or vanished since. */
  history?: boolean;
  /** Look whether the file of each match is still there. */
  checkFiles?: boolean;
}

export interface Match extends Found {
  /** The closest relation that holds. */
  kind: MatchKind;
  distances: Distances;
}

export function radiusOf(options: SearchOptions = {}, ...more: string[]): number | undefined {
  checkOptions(options, ['radius', ...more]);
  if (options.radius !== undefined) checkRadius(options.radius);
  return options.radius;
}

export const byPath = (a: { entry: Entry }, b: { entry: Entry }) =>
  a.entry.path < b.entry.path ? -1 : 1;

function shareOf({ kind, distances: { meta, content, data } }: Match): number {
  const { distance = 0, bits = 1 } = (kind === 'same title' ? meta : (content ?? data)) ?? {};
  return distance / bits;
}

const rank = ({ kind }: Match) => (KINDS as readonly MatchKind[]).indexOf(kind);
const closestFirst = (a: Match, b: Match) =>
  rank(a) - rank(b) || shareOf(a) - shareOf(b) || byPath(a, b);

const keyOf = ({ entry, ended }: Match) => `${ended?.time} ${entry.path}`;

export async function findMatches(
  store: StoreAccess,
  prints: readonly Print[],
  { radius, history }: WholeSearchOptions,
): Promise<Match[]> {
  const wanted = printSetOf(prints);
  const rows = await store.find(prints.map((print) => toProbe(print, radius)));
  const matches = rows
    .flatMap((row) => entriesIn(fromRow(row), history))
    .flatMap((found) => {
      const printSet = printSetOf(printsOf(found.entry));
      const kind = kindOf(wanted, printSet, radius);
      return kind ? [{ kind, distances: distancesOf(wanted, printSet), ...found }] : [];
    });
  return matches.sort(closestFirst);
}

/** The pictures that are the query turned, mirrored or cropped. Their content distance is from the nearest variant. */
async function findVariants(
  store: StoreAccess,
  variants: readonly Print[],
  { radius, history }: WholeSearchOptions,
): Promise<Match[]> {
  if (variants.length === 0) return [];
  const rows = await store.find(variants.map((variant) => toProbe(variant, radius)));
  const matches = rows
    .flatMap((row) => entriesIn(fromRow(row), history))
    .flatMap((found): Match[] => {
      const [content] = printsOf(found.entry)
        .flatMap((print) => variants.flatMap((variant) => matchOf(variant, print, radius) ?? []))
        .sort((a, b) => a.distance - b.distance);
      return content ? [{ kind: 'similar', distances: { content }, ...found }] : [];
    });
  return matches.sort((a, b) => shareOf(a) - shareOf(b) || byPath(a, b));
}

/** Titles often come from file names and say little, so they are searched only for a lone Meta-Code. */
async function searchOne(
  store: StoreAccess,
  query: Query,
  options: WholeSearchOptions = {},
): Promise<Match[]> {
  if (typeof query !== 'string') {
    checkObject('query', query);
    checkArray('query.units', query.units);
  }
  const { units, untrimmed, warnings }: Coded =
    typeof query === 'string' ? { units: decompose(query) } : query;
  const wanted = toItem({ path: 'query', units, untrimmed, warnings }) as Entry;
  const prints = printsOf(wanted).filter(
    ({ type }) => type !== 'meta' || wanted.units.length === 1,
  );
  if (prints.length > 0) {
    radiusOf(options, 'history', 'checkFiles');
    checkBoolean('history', options.history ?? false);
    checkBoolean('checkFiles', options.checkFiles ?? false);
    const matches = await findMatches(store, prints, options);
    const more = await findVariants(
      store,
      typeof query === 'string' ? [] : variantsOf(query),
      options,
    );
    const found = new Set(matches.map(keyOf));
    const all = [...matches, ...more.filter((match) => !found.has(keyOf(match)))];
    return options.checkFiles ? all.map(markIfGone) : all;
  }
  const message =
    'The code has no unit that can be searched for. A featureless Image-, Audio- or Video-Code is none.';
  throw new IsccError('NOT_COMPARABLE', message);
}

export async function search(
  store: StoreAccess,
  query: Query | readonly Query[],
  options?: WholeSearchOptions,
): Promise<Match[]> {
  const queries = [query].flat();
  if (queries.length === 0) throw invalidArgument('query', 'one or more codes or records', query);
  const lists = [];
  for (const one of queries) lists.push(await searchOne(store, one, options));
  if (lists.length === 1) return lists[0]!;
  const nearest = new Map<string, Match>();
  for (const match of lists.flat().sort(closestFirst)) {
    if (!nearest.has(keyOf(match))) nearest.set(keyOf(match), match);
  }
  return [...nearest.values()];
}
