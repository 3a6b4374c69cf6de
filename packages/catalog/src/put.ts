/** Many items in one transaction. */
import { checkOptions, invalidArgument } from '@iscc-kit/codec/check';
import {
  entryIn,
  isRegistered,
  toDossier,
  withHistory,
  withItem,
  type Dossier,
} from './dossier.ts';
import type { Item } from './entry.ts';
import { withPages } from './pages.ts';
import { now, revise } from './revise.ts';
import type { Store, StoreAccess } from './store-contract.ts';
import { changesProfile, isCorrupt } from './sync/rules.ts';

export type Many<T> = Iterable<T> | AsyncIterable<T>;

/** Whether the item of a line may take the place of the one that is there. */
type Admit = (next: Item, earlier: Dossier) => boolean;

/**
 * All items are checked before the lock is taken, so a slow source holds up no other writer, and may
 * itself use the catalog.
 */
export async function put(
  store: Store,
  items: Many<unknown>,
  admit: Admit = () => true,
): Promise<number> {
  const isIterable = [Symbol.iterator, Symbol.asyncIterator].some((key) => key in Object(items));
  if (!isIterable) throw invalidArgument('items', 'an array or another iterable', items);
  return withPages(async (pages) => {
    let count = 0;
    for await (const given of items) {
      await pages.add(toDossier(given));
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
          return current && admit(current, earlier) ? withItem(known, current, time) : known;
        });
      }
    }
    // One page is atomic by itself, and on a server it doesn't hold up other writers.
    await (pages.count > 1 ? store.transaction(write) : write(store));
    return count;
  });
}

export interface ImportOptions {
  /** Called after the import, for each line that met a registered title or changed a profile. */
  onNotice?: (notice: { path: string; message: string; isSkipped: boolean }) => void;
}

/** So that the notices of any import fit in memory. */
const MOST_NOTICES = 10_000;

type Objection = { message: string; isSkipped: boolean };

function aboutProfile(next: Item, { current }: Dossier): Objection | undefined {
  if (!changesProfile(current, next)) return undefined;
  const [from, to] = [current?.profile ?? 'default', next.profile ?? 'default'];
  return { message: `Its profile changes from ${from} to ${to}.`, isSkipped: false };
}

function objectionTo(next: Item, earlier: Dossier): Objection | undefined {
  const [title, profile] = [aboutTitle(next, earlier), aboutProfile(next, earlier)];
  if (!title || !profile || title.isSkipped) return title ?? profile;
  return { message: `${title.message} ${profile.message}`, isSkipped: false };
}

function aboutTitle(next: Item, earlier: Dossier): Objection | undefined {
  const entry = entryIn(earlier);
  if (!earlier.current || !isRegistered(earlier.current)) return undefined;
  const { name, description } = earlier.current.given ?? {};
  if (next.given?.name === name && next.given?.description === description) return undefined;
  const title = JSON.stringify(name ?? description);
  if (isRegistered(next)) {
    return {
      message: `Its registered title ${title} is replaced${entry ? ', and stays in its history' : ''}.`,
      isSkipped: false,
    };
  }
  return {
    message: `The line is skipped, to keep the registered title ${title}. Remove the entry first to replace it.`,
    isSkipped: true,
  };
}

/** As `put`, but no line takes a registered title away. Gives the number of lines that weren't skipped. */
export async function importLines(
  store: Store,
  lines: Many<unknown>,
  options: ImportOptions = {},
): Promise<number> {
  checkOptions(options, ['onNotice']);
  const notices: Parameters<NonNullable<ImportOptions['onNotice']>>[0][] = [];
  let [skipped, untold] = [0, 0];
  const count = await put(store, lines, (next, earlier) => {
    const objection = objectionTo(next, earlier);
    if (!objection) return true;
    if (notices.length < MOST_NOTICES) notices.push({ path: next.path, ...objection });
    else untold++;
    skipped += Number(objection.isSkipped);
    return !objection.isSkipped;
  });
  const last = notices.at(-1);
  if (last && untold > 0)
    last.message += ` So many more lines met a registered title or another profile: ${untold}.`;
  for (const notice of notices) options.onNotice?.(notice);
  return count - skipped;
}
