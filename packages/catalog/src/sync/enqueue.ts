import { extname } from 'node:path';
import type { SyncEvent } from './events.ts';
import type { JobQueue, Request } from './jobs.ts';
import { readerOf, thirdPartyOf } from './rules.ts';
import { stampOf } from './stamp.ts';
import type { Terms } from './terms.ts';

const BATCH_SIZE = 1000;

/** The third-party extractor that claims a file, as far as that shows without reading it. */
function claimantOf(path: string, { plugins, mediaType }: Terms): string | undefined {
  if (mediaType) return readerOf(plugins, mediaType);
  const extension = extname(path).slice(1).toLowerCase();
  const owner = plugins
    .filter((plugin) => plugin.kind === 'extractor')
    .findLast(({ extensions = {} }) => Object.hasOwn(extensions, extension));
  return readerOf(plugins, owner?.extensions?.[extension]);
}

export async function* enqueue(
  queue: JobQueue,
  paths: readonly string[],
  terms: Terms,
): AsyncGenerator<SyncEvent> {
  const { edition, mediaType, encoding, profile, limits: limit, force, acceptCorrupt } = terms;
  const needs = thirdPartyOf(terms.plugins).map(({ name }) => name);

  function jobOf(path: string) {
    const found = stampOf(path);
    const stamp = typeof found === 'string' ? found : `${found.size} ${found.modified}`;
    const readBy = claimantOf(path, terms);
    const request: Request = {
      mediaType,
      encoding,
      profile,
      limit,
      force,
      acceptCorrupt,
      needs,
      readBy,
      stamp,
    };
    return { path, edition, request };
  }

  for (let at = 0; at < paths.length; at += BATCH_SIZE) {
    const batch = paths.slice(at, at + BATCH_SIZE);
    await queue.add(batch.map(jobOf));
    for (const path of batch) yield { status: 'queued', path };
  }
}
