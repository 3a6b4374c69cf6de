import { isThirdParty, readSettingsOf } from 'iscc-kit';
import type { SyncEvent } from './events.ts';
import type { JobQueue, Request } from './jobs.ts';
import { readerOf, typeByName } from './rules.ts';
import { stampOf } from './stamp.ts';
import type { SyncSettings } from './settings.ts';

const BATCH_SIZE = 1000;

export async function* enqueue(
  queue: JobQueue,
  paths: readonly string[],
  settings: SyncSettings,
): AsyncGenerator<SyncEvent> {
  const { plugins, force, acceptCorrupt } = settings;
  const { edition, ...reading } = readSettingsOf(settings);
  const needs = plugins.filter(isThirdParty).map(({ name }) => name);

  function jobOf(path: string) {
    const found = stampOf(path);
    const stamp = typeof found === 'string' ? found : `${found.size} ${found.modified}`;
    const readBy = readerOf(plugins, reading.mediaType ?? typeByName(plugins, path));
    const request: Request = { ...reading, force, acceptCorrupt, needs, readBy, stamp };
    return { path, edition, request };
  }

  for (let at = 0; at < paths.length; at += BATCH_SIZE) {
    const batch = paths.slice(at, at + BATCH_SIZE);
    await queue.add(batch.map(jobOf));
    for (const path of batch) yield { status: 'queued', path };
  }
}
