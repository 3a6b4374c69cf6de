import type { CatalogEdition } from '../entry.ts';
import type { SyncEvent } from './events.ts';
import type { JobQueue, Request } from './jobs.ts';
import type { ReadSettings } from './reading.ts';
import { thirdPartyOf, type Circumstances } from './rules.ts';
import { stampOf } from './stamp.ts';

const BATCH_SIZE = 1000;

export async function* enqueue(
  queue: JobQueue,
  paths: readonly string[],
  terms: ReadSettings & Circumstances & { edition: CatalogEdition },
): AsyncGenerator<SyncEvent> {
  const { edition, mediaType, encoding, limits: limit, force } = terms;
  const needs = thirdPartyOf(terms.plugins).map(({ name }) => name);

  function jobOf(path: string) {
    const found = stampOf(path);
    const stamp = typeof found === 'string' ? found : `${found.size} ${found.modified}`;
    const request: Request = { mediaType, encoding, limit, force, needs, stamp };
    return { path, edition, request };
  }

  for (let at = 0; at < paths.length; at += BATCH_SIZE) {
    const batch = paths.slice(at, at + BATCH_SIZE);
    await queue.add(batch.map(jobOf));
    for (const path of batch) yield { status: 'queued', path };
  }
}
