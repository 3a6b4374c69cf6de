import { isThirdParty, readSettingsOf } from 'iscc-kit';
import type { SyncEvent } from './events.ts';
import type { JobQueue, Request } from './jobs.ts';
import { insideFor, readerOf, typeByName } from './rules.ts';
import { stampOf } from './stamp.ts';
import type { SyncSettings } from './settings.ts';
import { type Due } from './survey.ts';

const BATCH_SIZE = 1000;

export async function* enqueue(
  queue: JobQueue,
  files: readonly Due[],
  settings: SyncSettings,
): AsyncGenerator<SyncEvent> {
  const { plugins, force, acceptCorrupt } = settings;
  const { edition, ...reading } = readSettingsOf(settings);
  const needs = plugins.filter(isThirdParty).map(({ name }) => name);

  function jobOf({ path, hasDueParts, ...due }: Due) {
    const found = stampOf(path);
    const stamp = typeof found === 'string' ? found : `${found.size} ${found.modified}`;
    const readBy = readerOf(plugins, reading.mediaType ?? typeByName(plugins, path));
    const inside = insideFor(due, settings) ? true : undefined;
    const request: Request = {
      ...reading,
      inside,
      // A worker sees only the file's own entry, and would find that up to date.
      force: hasDueParts || force,
      acceptCorrupt,
      needs,
      readBy,
      stamp,
    };
    return { path, edition, request };
  }

  for (let at = 0; at < files.length; at += BATCH_SIZE) {
    const batch = files.slice(at, at + BATCH_SIZE);
    await queue.add(batch.map(jobOf));
    for (const { path } of batch) yield { status: 'queued', path };
  }
}
