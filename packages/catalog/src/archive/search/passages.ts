/** The search for pieces of works, by their passages. */
import { checkObject, invalidArgument } from '@iscc-kit/codec/check';
import { checkPassages, hasPassages, passageQueryOf } from '@iscc-kit/prints';
import type { PassageQuery, Printed, SharedPassage } from '@iscc-kit/prints';
import type { StoreAccess } from '../store-contract.ts';
import { Best } from './best.ts';
import { eachCandidate } from './candidates.ts';
import { byPath, entriesIn, withFileState, type Found } from './found.ts';
import { checkSearchOptions, type PassageSearchOptions } from './options.ts';

export interface PassageMatch extends Found {
  passages: SharedPassage[];
}

/** In characters, seconds or shares of the entry's picture. */
const sizeOf = ({ passages }: PassageMatch) =>
  passages.reduce(
    (sum, one) => sum + (one.mode === 'image' ? one.region.width * one.region.height : one.size),
    0,
  );

const mostFirst = (a: PassageMatch, b: PassageMatch) => sizeOf(b) - sizeOf(a) || byPath(a, b);

/** `isKnown` tells the entries that have been found in another way. */
export async function findPassages(
  store: StoreAccess,
  query: PassageQuery,
  { radius, limit = Infinity }: PassageSearchOptions,
  isKnown: (found: Found) => boolean = () => false,
): Promise<Best<PassageMatch>> {
  const best = new Best(limit, mostFirst);
  await eachCandidate(store, query.prints, radius, (dossier) => {
    const [found] = entriesIn(dossier);
    if (!found) return false;
    if (isKnown(found)) return true;
    const passages = query.sharedWith(found.entry);
    if (passages.length > 0) best.add({ passages, ...found });
    return passages.length > 0;
  });
  return best;
}

export async function searchPassages(
  store: StoreAccess,
  query: Printed,
  options: PassageSearchOptions = {},
): Promise<PassageMatch[]> {
  checkObject('query', query);
  if (!hasPassages(query))
    throw invalidArgument('query', 'a record with features or prints', query);
  checkPassages(query);
  checkSearchOptions(options, 'checkFiles', 'limit');
  const best = await findPassages(store, passageQueryOf(query, options.radius), options);
  return options.checkFiles ? best.sorted().map(withFileState) : best.sorted();
}
