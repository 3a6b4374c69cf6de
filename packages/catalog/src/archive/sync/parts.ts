/** Keeps the parts of a file in step with it. Each has an item of its own, under a path such as `box.zip!/a.docx`. */
import { createHash } from 'node:crypto';
import type { Opened } from '@iscc-kit/batch';
import { IsccError } from '@iscc-kit/codec';
import { partPath, type PartOutcome, type Plugin } from 'iscc-kit';
import { isLasting } from '../../common/reading.ts';
import { dropped, entryIn, withItem, type Dossier, type Key } from '../dossier.ts';
import type { Entry, Inside, Item } from '../entry.ts';
import { failureOf } from '../failure.ts';
import { hasGiven } from '../given/given.ts';
import { keepGiven } from '../given/keep.ts';
import { now, revise } from '../revise.ts';
import { exactly } from '../rows.ts';
import { scanParts } from '../scan.ts';
import type { StoreAccess } from '../store-contract.ts';
import { inBursts } from './bursts.ts';
import { eventOf, type SyncEvent } from './events.ts';
import { entryOf } from './reading.ts';
import { mayReplace, missingPlugins } from './rules.ts';
import { Shifts } from './shifts.ts';

/** Equal wherever the same parts are found, so that two workers on one file don't drop each other's. */
function markOf({ datahash, tophash, lookedInside, extractor, filename }: Entry): string {
  const version = JSON.stringify([
    datahash ?? tophash,
    lookedInside?.textField,
    extractor,
    filename,
  ]);
  return createHash('sha256').update(version).digest('base64url').slice(0, 16);
}

/** The parts that lack `mark` go into their history. One that a user gave something stays. */
export async function* dropParts(
  store: StoreAccess,
  { path: file, edition }: Key,
  mark?: string,
): AsyncGenerator<SyncEvent> {
  const isStale = ({ current }: Dossier) =>
    current !== undefined &&
    (mark === undefined || current.containerMark !== mark) &&
    !hasGiven(current);
  for await (const burst of inBursts(scanParts(store, file, edition))) {
    const stale = burst.filter(isStale);
    const hadEntry = (one: Dossier) => dropped(one, now()).history.length > 0;
    await revise(store, stale.filter(hadEntry), (one) =>
      isStale(one) ? dropped(one, now()) : undefined,
    );
    for (const one of stale) if (!hadEntry(one)) await store.delete(exactly(one.path), edition);
    for (const { path } of stale) yield { status: 'vanished', path };
  }
}

/** `isCut` marks the error of an archive within the file that has had its record, and has then ended early. */
async function* outcomesOf(parts: Opened['parts'], ending: Pick<Inside, 'error'>) {
  let last = '';
  try {
    for await (const outcome of parts) {
      const path = partPath(outcome.part!, '');
      yield { ...outcome, isCut: outcome.error !== undefined && last.startsWith(path) };
      last = path;
    }
  } catch (error) {
    if (!(error instanceof IsccError) || error.code === 'ABORTED') throw error;
    ending.error = error.toJSON();
  }
}

function itemOf(
  file: Entry,
  { part, result, error }: PartOutcome,
  plugins: readonly Plugin[],
): Item {
  const key = { path: partPath(file.path, part), edition: file.edition };
  const item = error
    ? failureOf(key, IsccError.from(error, { subject: key.path }))
    : entryOf(key, result, plugins);
  return { ...item, part, containerMark: file.lookedInside?.mark };
}

/** What is wrong with this machine must not cost an entry of the same version of the file. */
function isWorse(item: Item, { current }: Dossier, plugins: readonly Plugin[]): boolean {
  if (!current || current.containerMark !== item.containerMark) return false;
  return !mayReplace(current, item, false) || missingPlugins([current.readBy], plugins).length > 0;
}

/** Stores the parts of a file as they come, drops those that it no longer has, and gives what its entry is to say of them. */
export async function* storeParts(
  store: StoreAccess,
  entry: Entry,
  parts: Opened['parts'],
  plugins: readonly Plugin[],
): AsyncGenerator<SyncEvent, Inside> {
  const inside = { textField: entry.lookedInside?.textField, mark: markOf(entry), parts: 0 };
  const file = { ...entry, lookedInside: inside };
  const ending: Pick<Inside, 'error' | 'filename'> = {};
  const shifts = await Shifts.before(store, file);
  for await (const outcomes of inBursts(outcomesOf(parts, ending))) {
    const items = outcomes.map((outcome) => itemOf(file, outcome, plugins));
    for (const item of items) shifts.note(item);
    if (items.some(({ part }) => file.filename?.startsWith(part!))) ending.filename = file.filename;
    const events: SyncEvent[] = [];
    await revise(store, items, (dossier, at) => {
      const [item, archive] = [items[at]!, outcomes[at]!.isCut && entryIn(dossier)];
      const next = keepGiven(dossier, item);
      events[at] = eventOf(item.path, next, dossier.current);
      if (archive)
        return { ...dossier, current: { ...archive, lookedInside: { error: item.error } } };
      return isWorse(item, dossier, plugins) ? undefined : withItem(dossier, next, now());
    });
    inside.parts += outcomes.filter(({ isCut }) => !isCut).length;
    yield* events;
  }

  yield* shifts.follow(store);
  const { error } = ending;
  if (!error || isLasting(error)) yield* dropParts(store, file, inside.mark);
  if (error) yield eventOf(file.path, { path: file.path, edition: file.edition, error }, entry);
  return { ...inside, ...ending };
}

/** Frees the worker that is finding the parts of a file whose entry was refused. */
export async function discard(parts: Opened['parts']): Promise<void> {
  if (Symbol.asyncIterator in parts) await parts[Symbol.asyncIterator]().return?.();
}
