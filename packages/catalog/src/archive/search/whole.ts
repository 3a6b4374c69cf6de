/** The search for whole works, by their units. */
import { decompose, IsccError } from '@iscc-kit/codec';
import { checkArray, checkObject, invalidArgument } from '@iscc-kit/codec/check';
import { isMatch, type Print } from '@iscc-kit/prints';
import { printsOf, variantsOf, type Coded } from '../../match/prints.ts';
import { distancesOf, kindOf, KINDS, printSetOf } from '../../match/relation.ts';
import type { Distances, MatchKind, PrintSet } from '../../match/relation.ts';
import { toItem, type Entry } from '../entry.ts';
import type { StoreAccess } from '../store-contract.ts';
import { Best } from './best.ts';
import { eachCandidate } from './candidates.ts';
import { byPath, entriesIn, withFileState, type Found } from './found.ts';
import { checkSearchOptions, type WholeSearchOptions } from './options.ts';
import { idPrintsOf, printOfId } from '../ids.ts';

/** A code, or a record with its longer units. */
export type Query = string | Coded;

export interface Match extends Found {
  /** The closest relation that holds. */
  kind: MatchKind;
  distances: Distances;
}

/** One of the ways in which a file can be read. An entry is given by the nearest. */
export interface Reading {
  readonly prints: readonly Print[];
  /** It is a picture's variant, so what matches it is only similar. */
  readonly isTurned?: boolean;
}

function shareOf({ kind, distances: { meta, content, data } }: Match): number {
  const { distance = 0, bits = 1 } = (kind === 'same title' ? meta : (content ?? data)) ?? {};
  return distance / bits;
}

const ORDER: readonly MatchKind[] = [...KINDS, 'similar'];

const closestFirst = (a: Match, b: Match) =>
  ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind) || shareOf(a) - shareOf(b) || byPath(a, b);

/** Titles often come from file names and say little, so they are searched only for a lone Meta-Code. */
export function readingsOf(query: Query): Reading[] {
  if (typeof query !== 'string') {
    checkObject('query', query);
    checkArray('query.units', query.units);
  }
  const { units, untrimmed, warnings, variants }: Coded =
    typeof query === 'string' ? { units: decompose(query) } : query;
  const wanted = toItem({ path: 'query', units, untrimmed, warnings }) as Entry;
  const prints = printsOf(wanted).filter(
    ({ type }) => type !== 'meta' || wanted.units.length === 1,
  );
  const others = variantsOf({ variants }).map((variant): Reading => {
    if (variant.type === 'image') return { prints: [variant], isTurned: true };
    return { prints: [variant, ...prints.filter(({ type }) => type !== variant.type)] };
  });
  return prints.length > 0 ? [{ prints }, ...others] : [];
}

/** `admit` may turn a match away. */
export async function findMatches(
  store: StoreAccess,
  readings: readonly Reading[],
  { radius, history, limit = Infinity }: WholeSearchOptions,
  admit: (match: Match) => boolean = () => true,
): Promise<Best<Match>> {
  const wanted = readings.map((one) => ({ ...one, printSet: printSetOf(one.prints) }));
  function nearestTo(theirs: PrintSet, found: Found): Match | undefined {
    const matches = wanted.flatMap(({ printSet, isTurned }): Match[] => {
      const kind = kindOf(printSet, theirs, radius);
      if (!kind) return [];
      return [
        { kind: isTurned ? 'similar' : kind, distances: distancesOf(printSet, theirs), ...found },
      ];
    });
    return matches.sort(closestFirst)[0];
  }

  const best = new Best(limit, closestFirst);
  const prints = [...new Set(readings.flatMap((one) => one.prints))];
  await eachCandidate(store, prints, radius, (dossier) => {
    const before = best.total;
    for (const found of entriesIn(dossier, history)) {
      const match = nearestTo(printSetOf(printsOf(found.entry)), found);
      if (match && admit(match)) best.add(match);
    }
    return best.total > before;
  });
  return best;
}

async function findDeclared(
  store: StoreAccess,
  id: Print,
  { history, limit = Infinity }: WholeSearchOptions,
) {
  const best = new Best<Match>(limit, byPath);
  await eachCandidate(store, [id], undefined, (dossier) => {
    const found = entriesIn(dossier, history).find(({ entry }) =>
      idPrintsOf(entry).some((one) => isMatch(id, one)),
    );
    if (found) best.add({ kind: 'declared', distances: {}, ...found });
    return true;
  });
  return best;
}

function searchableReadings(queries: readonly Query[]): Reading[] {
  if (queries.length === 0) throw invalidArgument('query', 'one or more codes or records', queries);
  const readings = queries.flatMap(readingsOf);
  if (readings.length > 0) return readings;
  const message =
    'The code has no unit that can be searched for. A featureless Image-, Audio- or Video-Code is none.';
  throw new IsccError('NOT_COMPARABLE', message);
}

/** With the number of all matches, also those past the limit. */
export async function search(
  store: StoreAccess,
  query: Query | readonly Query[],
  options: WholeSearchOptions = {},
): Promise<{ total: number; matches: Match[] }> {
  checkSearchOptions(options, 'history', 'checkFiles', 'limit');
  const id = typeof query === 'string' && printOfId(query);
  const best = id
    ? await findDeclared(store, id, options)
    : await findMatches(store, searchableReadings([query].flat()), options);
  const matches = best.sorted();
  return { total: best.total, matches: options.checkFiles ? matches.map(withFileState) : matches };
}
