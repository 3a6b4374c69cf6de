/** Many items in one transaction. */
import { invalidArgument } from '@iscc-kit/codec/check';
import { toDossier, withHistory, withItem, type Dossier, type Hash } from './dossier.ts';
import type { Item } from './entry.ts';
import { asStored } from './given/given.ts';
import { keepGiven } from './given/keep.ts';
import { withPages } from './pages.ts';
import { now, revise } from './revise.ts';
import type { Store, StoreAccess } from './store-contract.ts';
import { isCorrupt } from './sync/rules.ts';
import { loadTitleCoders } from './given/title.ts';

export type Many<T> = Iterable<T> | AsyncIterable<T>;

interface PutOptions {
  readonly check?: (line: unknown) => Dossier | Promise<Dossier>;
  /** What to store for the item of a line, if anything. */
  readonly take?: (next: Item, earlier: Dossier) => Item | undefined;
}

/**
 * All items are checked before the lock is taken, so a slow source holds up no other writer, and may
 * itself use the catalog.
 */
export async function put(
  store: Omit<Store, 'close'>,
  items: Many<unknown>,
  { check = toDossier, take = asStored }: PutOptions = {},
): Promise<number> {
  const isIterable = [Symbol.iterator, Symbol.asyncIterator].some((key) => key in Object(items));
  if (!isIterable) throw invalidArgument('items', 'an array or another iterable', items);
  await loadTitleCoders();
  return withPages(async (pages) => {
    let count = 0;
    for await (const given of items) {
      await pages.add(await check(given));
      count++;
    }
    const time = now();
    async function write(access: StoreAccess) {
      for await (const page of pages) {
        await revise(access, page, (earlier, at) => {
          const { current, history, hash: given } = page[at]!;
          const hash = !given || isCorrupt(earlier.hash, given) ? earlier.hash : given;
          if (!current && history.length === 0) return undefined;
          const known = withHistory({ ...earlier, hash }, history);
          const next = current && take(current, earlier);
          return next ? withItem(known, next, time) : known;
        });
      }
    }
    // One page is atomic by itself, and on a server it doesn't hold up other writers.
    await (pages.count > 1 ? store.transaction(write) : write(store));
    return count;
  });
}

/** Stores a worker's reading with what was given to its path, and gives the item as it was stored. */
export async function putReading(store: StoreAccess, item: Item, hash?: Hash): Promise<Item> {
  let stored = item;
  const line = { ...item, ...(hash && { '@hash': hash }) };
  await put({ ...store, transaction: (work) => work(store) }, [line], {
    take: (next, earlier) => (stored = keepGiven(earlier, next)),
  });
  return stored;
}
