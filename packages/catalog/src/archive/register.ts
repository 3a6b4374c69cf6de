/** "Dealing with Meta-Code collisions" of the v1 specification. */
import { IsccError, unitOf } from '@iscc-kit/codec';
import { checkBoolean, checkOptions, invalidArgument } from '@iscc-kit/codec/check';
import { entryIn, withItem } from './dossier.ts';
import { toItem, type Entry, type Item } from './entry.ts';
import { keepGiven } from './given/keep.ts';
import { printsOf } from '../match/prints.ts';
import { dossierAt, now, revise } from './revise.ts';
import { checkSearchOptions, type SearchOptions } from './search/options.ts';
import { findMatches, type Match } from './search/whole.ts';
import { corruption, isCorrupt } from './sync/rules.ts';
import type { Store, StoreAccess } from './store-contract.ts';
import { loadTitleCoders } from './given/title.ts';
import { kindOf, printSetOf } from '../match/relation.ts';
import { ownFieldsIn } from './given/fields.ts';

export interface RegisterOptions extends SearchOptions {
  /** Whether the user has settled a collision, by saying that it is the same work or giving an extra. */
  isSettled?: (collision: Match) => boolean;
}

export interface Registration {
  registered: boolean;
  /** The other entries with an equal or near Meta-Code, the nearest first. */
  collisions: Match[];
}

/** Thrown to undo a transaction. */
class Unsettled extends Error {
  readonly registrations: Registration[];

  constructor(registrations: Registration[]) {
    super('A collision is not settled.');
    this.registrations = registrations;
  }
}

/** Stores an item with what its path was given before, and with the time of its first registration. */
async function write(tables: StoreAccess, item: Item, time: string): Promise<Entry> {
  const earlier = await dossierAt(tables, item);
  const { registered } = earlier.current ? ownFieldsIn(earlier.current) : {};
  const first = registered === undefined ? {} : { registered };
  const entry = { registered: time, ...keepGiven(earlier, item), ...first };
  if (entry.error || !unitOf(entry, 'meta'))
    throw new IsccError('INCOMPLETE', `${entry.path} has no Meta-Code to register.`);
  await revise(tables, [entry], (dossier) => {
    if (isCorrupt(entryIn(dossier), entry)) throw corruption(entry.path);
    return withItem(dossier, entry, time);
  });
  return entry;
}

async function collisionsOf(tables: StoreAccess, entry: Entry, radius: number | undefined) {
  const prints = printsOf(entry).filter(({ type }) => type === 'meta');
  const matches = (await findMatches(tables, [{ prints }], { radius })).sorted();
  return matches.filter((one) => one.entry.path !== entry.path);
}

/**
 * Stores all the items or none, in one transaction, so of two who register a title at once, one is told. They are
 * checked once all are written, and so against each other too. `registered` says of each whether it stood in the way.
 * A trial stores nothing.
 */
export async function registerAll(
  store: Store,
  items: readonly Item[],
  isSettled: (collision: Match, entry: Entry, at: number) => boolean,
  { radius, isTrial = false }: { radius?: number | undefined; isTrial?: boolean } = {},
): Promise<Registration[]> {
  await loadTitleCoders();
  const time = now();
  const work = store.transaction(async (tables) => {
    const entries = [];
    for (const item of items) entries.push(await write(tables, item, time));
    const registrations = [];
    for (const [at, entry] of entries.entries()) {
      const collisions = await collisionsOf(tables, entry, radius);
      const registered = collisions.every((collision) => isSettled(collision, entry, at));
      registrations.push({ registered, collisions });
    }
    if (!isTrial && registrations.every(({ registered }) => registered)) return registrations;
    throw new Unsettled(registrations);
  });
  return work.catch((error: unknown) => {
    if (error instanceof Unsettled) return error.registrations;
    throw error;
  });
}

export async function register(
  store: Store,
  record: Entry,
  options: RegisterOptions = {},
): Promise<Registration> {
  checkOptions(options, ['isSettled', 'radius']);
  const { isSettled = () => false } = options;
  if (typeof isSettled !== 'function') throw invalidArgument('isSettled', 'a function', isSettled);
  const { radius } = options;
  checkSearchOptions({ radius });
  function ask(collision: Match): boolean {
    // A promise is truthy, and would pass for a yes.
    const answer = isSettled(collision);
    checkBoolean('what isSettled returns', answer);
    return answer;
  }
  return (await registerAll(store, [toItem(record)], ask, { radius }))[0]!;
}

/** Whether a collision is one that only a person can settle: an equal Meta-Code on other content. */
export function needsAnswer({ distances, entry: other }: Match, entry: Entry): boolean {
  if (distances.meta?.distance !== 0) return false;
  return kindOf(printSetOf(printsOf(entry)), printSetOf(printsOf(other))) === 'same title';
}
