/** Reads the files that are due on this machine. */
import { IsccError } from '@iscc-kit/codec';
import { knownBytesIn, lastGoodIn, withItem, type Dossier, type Hash } from '../dossier.ts';
import type { Item } from '../entry.ts';
import { keepGiven } from '../given/keep.ts';
import { bytesOf } from '../hashing.ts';
import { now, revise } from '../revise.ts';
import { inBursts } from './bursts.ts';
import { eventOf, type SyncEvent } from './events.ts';
import { planReading, type Reading } from './reading.ts';
import {
  corruption,
  isCorrupt,
  isOutdated,
  mayReplace,
  missingPlugins,
  missingTools,
} from './rules.ts';
import { stampOf } from './stamp.ts';
import type { Due } from './survey.ts';
import type { Terms } from './terms.ts';

const refusal = (path: string, reason: string) =>
  new IsccError('INCOMPLETE', `${path}: ${reason} What the catalog has is kept.`);

/** The failure to tell in place of an item that may not be stored. */
function objectionTo(
  item: Item,
  bytes: Hash | undefined,
  dossier: Dossier,
  { acceptCorrupt }: Terms,
): Item | undefined {
  const { path, edition } = item;
  const failure = ({ code, message }: IsccError) => ({ path, edition, error: { code, message } });
  if (bytes && !acceptCorrupt && isCorrupt(knownBytesIn(dossier), bytes))
    return failure(corruption(path));
  if (mayReplace(dossier.current, item, isOutdated(dossier.current, stampOf(path))))
    return undefined;
  return item.error ? item : failure(refusal(path, missingTools(item)[0]!.message));
}

export async function* readDue(files: readonly Due[], terms: Terms): AsyncGenerator<SyncEvent> {
  const { pool, store, signal } = terms;
  const started: (Reading & Due & { isRefused: boolean })[] = [];
  function* inputs() {
    for (const due of files) {
      const { path } = due;
      const [missing] = missingPlugins([due.readBy], pool.plugins);
      const reading = planReading(pool, path, terms, due);
      started.push({ ...due, ...reading, isRefused: Boolean(missing) });
      const error = missing
        ? refusal(path, `It needs the plugin ${missing}. Give the option "plugins".`)
        : undefined;
      yield { path, options: reading.options, error };
    }
  }

  for await (const outcomes of inBursts(pool.identifyAll(inputs(), { signal }))) {
    const readings = started.splice(0, outcomes.length);
    const items = outcomes.map((outcome, at) => readings[at]!.itemOf(outcome));
    const hashes = await bytesOf(pool, items, signal);
    const events: SyncEvent[] = [];
    await revise(store, items, (dossier, at) => {
      const [item, { isRefused, cause }] = [items[at]!, readings[at]!];
      const bytes = hashes[at];
      const objection = isRefused ? item : objectionTo(item, bytes, dossier, terms);
      const next = objection ?? keepGiven(dossier, item);
      events[at] = eventOf(item.path, next, dossier.current, cause);
      if (objection) return undefined;
      const needsHash = item.error && bytes && !lastGoodIn(dossier);
      return withItem(needsHash ? { ...dossier, hash: bytes } : dossier, next, now());
    });
    yield* events;
  }
}
