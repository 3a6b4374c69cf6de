/** "Dealing with Meta-Code collisions" of the v1 specification. */
import { IsccError } from '@iscc-kit/codec';
import { checkBoolean, checkOptions, invalidArgument } from '@iscc-kit/codec/check';
import { entryIn, withItem } from './dossier.ts';
import { toItem, type Entry } from './entry.ts';
import { keepGiven } from './given/keep.ts';
import { printsOf } from '../match/prints.ts';
import { dossierAt, now, revise } from './revise.ts';
import { findMatches, radiusOf, type Match, type SearchOptions } from './search.ts';
import { corruption, isCorrupt } from './sync/rules.ts';
import type { Store } from './store-contract.ts';
import { loadTitleCoders } from './given/title.ts';

export interface RegisterOptions extends SearchOptions {
  /** Whether the user has settled a collision, by saying that it is the same work or giving an extra. */
  isSettled?: (collision: Match) => boolean;
}

export interface Registration {
  registered: boolean;
  /** The other entries with an equal or near Meta-Code, the nearest first. */
  collisions: Match[];
}

/** The check and the write are one transaction, so of two who register a title at once, one is told. */
export async function register(
  store: Store,
  record: Entry,
  options: RegisterOptions = {},
): Promise<Registration> {
  checkOptions(options, ['isSettled', 'radius']);
  const { isSettled = () => false } = options;
  if (typeof isSettled !== 'function') throw invalidArgument('isSettled', 'a function', isSettled);
  const radius = radiusOf({ radius: options.radius });
  const item = toItem(record);
  await loadTitleCoders();

  return store.transaction(async (inner) => {
    const entry = keepGiven(await dossierAt(inner, item), item);
    const prints = entry.error ? [] : printsOf(entry).filter(({ type }) => type === 'meta');
    if (prints.length === 0)
      throw new IsccError('INCOMPLETE', `${entry.path} has no Meta-Code to register.`);
    const collisions = (await findMatches(inner, prints, { radius })).filter(
      (one) => one.entry.path !== entry.path,
    );
    const registered = collisions.every((collision) => {
      // A promise is truthy, and would pass for a yes.
      const answer = isSettled(collision);
      checkBoolean('what isSettled returns', answer);
      return answer;
    });
    await revise(inner, registered ? [entry] : [], (dossier) => {
      if (!entry.error && isCorrupt(entryIn(dossier), entry)) throw corruption(entry.path);
      return withItem(dossier, entry, now());
    });
    return { registered, collisions };
  });
}
