/** Reads the files that are due on this machine. */
import type { Pool } from '@iscc-kit/batch';
import { IsccError } from '@iscc-kit/codec';
import type { Catalog } from '../catalog.ts';
import type { Item } from '../entry.ts';
import { inBursts } from './bursts.ts';
import type { SyncEvent, SyncProgress } from './events.ts';
import { planReading, type Reading, type ReadSettings } from './reading.ts';
import { isOutdated, mayReplace, missingPlugins, missingTools } from './rules.ts';
import { stampOf } from './stamp.ts';
import type { Due } from './survey.ts';

interface Terms extends ReadSettings {
  readonly pool: Pool;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: SyncProgress) => void;
}

const refusal = (path: string, reason: string) =>
  new IsccError('INCOMPLETE', `${path}: ${reason} What the catalog has is kept.`);

/** What to store and what to tell. An entry that may not be stored is told as a failure. */
async function settle(catalog: Catalog, item: Item): Promise<{ told: Item; stored?: Item }> {
  const { path, edition } = item;
  const earlier = await catalog.get(path, edition);
  if (mayReplace(earlier, item, isOutdated(earlier, stampOf(path))))
    return { told: item, stored: item };
  if (item.error) return { told: item };
  const { code, message } = refusal(path, missingTools(item)[0]!.message);
  return { told: { path, edition, error: { code, message } } };
}

export async function* readDue(
  catalog: Catalog,
  due: ReadonlyMap<string, Due>,
  terms: Terms,
): AsyncGenerator<SyncEvent> {
  const { pool } = terms;
  const started = new Map<string, Reading & { isRefused: boolean }>();
  function* inputs() {
    for (const [path, earlier] of due) {
      const [missing] = missingPlugins([earlier.readBy], pool.plugins);
      const reading = planReading(pool, path, terms, earlier);
      started.set(path, { ...reading, isRefused: Boolean(missing) });
      const error = missing
        ? refusal(path, `It needs the plugin ${missing}. Give the option "plugins".`)
        : undefined;
      yield { path, options: reading.options, error };
    }
  }

  const stop = new AbortController();
  const signal = terms.signal ? AbortSignal.any([terms.signal, stop.signal]) : stop.signal;
  let done = 0;
  try {
    for await (const outcomes of inBursts(pool.identifyAll(inputs(), { signal }))) {
      const settled = [];
      for (const outcome of outcomes) {
        const reading = started.get(outcome.path)!;
        started.delete(outcome.path);
        const item = reading.itemOf(outcome);
        settled.push(reading.isRefused ? { told: item } : await settle(catalog, item));
      }
      await catalog.put(settled.flatMap(({ stored }) => stored ?? []));
      for (const { told: item } of settled) {
        const { path } = item;
        if (item.error) yield { status: 'failed', path, item };
        else yield { status: due.get(path)!.isNew ? 'added' : 'changed', path, item };
      }
      done += outcomes.length;
      terms.onProgress?.({ phase: 'reading', path: outcomes.at(-1)!.path, done, total: due.size });
    }
  } finally {
    stop.abort();
  }
}
