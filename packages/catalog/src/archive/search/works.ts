/** Whole works and pieces of works, in one search. */
import {
  passageQueryOf,
  withoutPassages,
  type Printed,
  type SharedPassage,
} from '@iscc-kit/prints';
import type { Coded } from '../../match/prints.ts';
import type { Distances, MatchKind } from '../../match/relation.ts';
import type { StoreAccess } from '../store-contract.ts';
import { withFileState, type Found } from './found.ts';
import type { WholeSearchOptions } from './options.ts';
import { findPassages } from './passages.ts';
import { findMatches, readingsOf, type Match } from './whole.ts';

/** An entry that a file is, or has a piece of. The entry is without its own passages. */
export interface Find extends Found {
  /** `passage` if only pieces match. */
  kind: MatchKind | 'passage';
  /** Of the whole works' codes. Empty for `passage`. */
  distances: Distances;
  /** Where the two are alike, if their prints tell. */
  passages?: SharedPassage[];
}

export interface Finds {
  /** Also those past the limit. */
  total: number;
  /** Whole works first, the closest first, and then those that share most. */
  matches: Find[];
}

export interface WorkSearchOptions extends WholeSearchOptions {
  /** Give only the entries that share a passage. */
  onlyPassages?: boolean | undefined;
}

export async function findWorks(
  store: StoreAccess,
  record: Coded & Printed,
  options: WorkSearchOptions,
): Promise<Finds> {
  const { radius, limit = Infinity, onlyPassages, checkFiles } = options;
  const query = passageQueryOf(record, radius);
  const known = new Set<string>();
  const keyOf = ({ entry, ended }: Found) => `${ended?.time} ${entry.path}`;
  function admit(match: Match): boolean {
    known.add(keyOf(match));
    // An Image-Code sees little more of a screenshot than its frame. A radius asks for all within it.
    const isDoubtful = match.kind === 'same content' && radius === undefined;
    return !(isDoubtful && query.sharesOnlyFrame(match.entry));
  }
  const whole = await findMatches(store, onlyPassages ? [] : readingsOf(record), options, admit);
  const placed = whole.sorted().map((match): Find => {
    // A text that matches as a whole shares nearly all its passages, and their list would say no more.
    const needsNoPlace = match.kind === 'identical' || match.entry.mode === 'text';
    const passages = needsNoPlace ? [] : query.sharedWith(match.entry);
    return passages.length > 0 ? { ...match, passages } : match;
  });
  const room = { radius, limit: limit - placed.length };
  const pieces = await findPassages(store, query, room, (found) => known.has(keyOf(found)));
  const matches = [
    ...placed,
    ...pieces.sorted().map((match): Find => ({ kind: 'passage', distances: {}, ...match })),
  ].map((match) => ({ ...match, entry: withoutPassages(match.entry) }));
  return {
    total: whole.total + pieces.total,
    matches: checkFiles ? matches.map(withFileState) : matches,
  };
}
