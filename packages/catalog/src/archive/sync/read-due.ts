/** Reads the files that are due on this machine. */
import { IsccError } from '@iscc-kit/codec';
import {
  entryIn,
  knownBytesIn,
  lastGoodIn,
  withItem,
  type Dossier,
  type Hash,
} from '../dossier.ts';
import type { Entry, Item } from '../entry.ts';
import { keepGiven } from '../given/keep.ts';
import { bytesOf } from '../hashing.ts';
import { now, revise, type Change } from '../revise.ts';
import { inBursts } from './bursts.ts';
import { eventOf, type SyncEvent } from './events.ts';
import { planReading, type ReadPlan } from './reading.ts';
import { corruption, isCorrupt, isOutdated, mayReplace, missingPlugins } from './rules.ts';
import { missingTools } from '../../common/reading.ts';
import { stampOf } from './stamp.ts';
import type { Due } from './survey.ts';
import type { SyncSettings } from './settings.ts';
import { failureOf } from '../failure.ts';
import { withCorruption } from '../dossier.ts';
import { discard, storeParts } from './parts.ts';
import { haveSameBytes } from '../same-bytes.ts';

const refusal = (path: string, reason: string, details = {}) =>
  new IsccError('INCOMPLETE', `${reason} What the catalog has is kept.`, {
    subject: path,
    ...details,
  });

/** The failure to tell in place of an item that may not be stored. */
function objectionTo(
  item: Item,
  bytes: Hash | undefined,
  dossier: Dossier,
  { acceptCorrupt }: SyncSettings,
): Item | undefined {
  const { path } = item;
  if (bytes && !acceptCorrupt && isCorrupt(knownBytesIn(dossier), bytes))
    return failureOf(item, corruption(path));
  if (mayReplace(dossier.current, item, isOutdated(dossier.current, stampOf(path))))
    return undefined;
  return item.error ? item : failureOf(item, refusal(path, missingTools(item)[0]!.message));
}

export async function* readDue(
  files: readonly Due[],
  settings: SyncSettings,
): AsyncGenerator<SyncEvent> {
  const { pool, store, signal } = settings;
  const started: (ReadPlan & Due & { isRefused: boolean })[] = [];
  function* inputs() {
    for (const due of files) {
      const { path } = due;
      const [missing] = missingPlugins([due.readBy], pool.plugins);
      const reading = planReading(pool, path, settings, due);
      started.push({ ...due, ...reading, isRefused: Boolean(missing) });
      const error = missing
        ? refusal(path, `It needs the plugin ${missing}.`, { remedy: 'Load it', option: 'plugins' })
        : undefined;
      yield { path, options: { ...reading.options, inside: reading.isInside }, error };
    }
  }

  for await (const outcomes of inBursts(pool.identifyAllInside(inputs(), { signal }))) {
    const readings = started.splice(0, outcomes.length);
    const items = outcomes.map(({ path, result, error }, at) =>
      readings[at]!.itemOf(error ? { path, error } : { path, result: result.record }),
    );
    const hashes = await bytesOf(pool, items, signal);
    const events: SyncEvent[] = [];
    const isStored: boolean[] = [];
    await revise(store, items, (dossier, at) => {
      const [item, { isRefused, cause }] = [items[at]!, readings[at]!];
      const bytes = hashes[at];
      const objection = isRefused ? item : objectionTo(item, bytes, dossier, settings);
      const next = objection ?? keepGiven(dossier, item);
      events[at] = eventOf(item.path, next, dossier.current, cause);
      isStored[at] = !objection;
      if (objection?.error?.code === 'FILE_CORRUPT') return withCorruption(dossier, now());
      if (objection) return undefined;
      const needsHash = item.error && bytes && !lastGoodIn(dossier);
      return withItem(needsHash ? { ...dossier, hash: bytes } : dossier, next, now());
    });

    const finished: Entry[] = [];
    for (const [at, item] of items.entries()) {
      yield events[at]!;
      const { parts = [] } = outcomes[at]!.result ?? {};
      if (!isStored[at] || item.error || !item.lookedInside) await discard(parts);
      else
        finished.push({
          ...item,
          lookedInside: yield* storeParts(store, item, parts, pool.plugins),
        });
    }
    // Until this is noted, the file stays due.
    const noteParts: Change = (dossier, at) => {
      const [entry, read] = [entryIn(dossier), finished[at]!];
      if (!entry || !haveSameBytes(entry, read)) return undefined;
      return { ...dossier, current: { ...entry, lookedInside: read.lookedInside } };
    };
    await revise(store, finished, noteParts, { hasSameHeads: true });
  }
}
