import { platform } from '#platform';
import { IsccError } from '@iscc-kit/codec';
import { throwIfAborted } from '@iscc-kit/codec/check';
import { outOfTime, type Registry } from '@iscc-kit/registry';
import { untilAborted } from './abort.ts';
import type { Settings } from './settings.ts';
import { nameFrom } from './source/file-name.ts';
import {
  checkSource,
  fileNameOf,
  isPath,
  isWebUrl,
  labelOf,
  type Source,
} from './source/source.ts';
import type { Store } from './source/store.ts';

import { unitOptionsOf, type FileJob, type Located } from './job.ts';

/** A longer delay would overflow, and fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Fetches a URL, or finds the part that a path names. Any other source is opened by the work on it. */
async function locate(job: FileJob): Promise<Located | undefined> {
  const { source } = job;
  if (isWebUrl(source)) return (await import('./source/download.ts')).openUrl(job, source);
  const split = isPath(source) && platform.splitPath(source);
  if (!split) return undefined;
  const { locatePart, openFile } = await import('./parts/locate.ts');
  return locatePart(job, await openFile(job, split.file), split.part);
}

/** What the caller has `given` beats what is stated for the file. */
async function located(job: FileJob, given: Settings): Promise<FileJob> {
  const found = await locate(job);
  if (!found) return job;
  const { filename = found.filename, mediaType = found.mediaType } = given;
  const settings = { ...given, filename: filename || undefined, mediaType };
  return { ...job, store: found.store, settings, fallbackName: nameFrom(filename ?? '') };
}

/** Runs `work`, names the source in its errors, and leaves nothing open or running. */
export async function runJob<T>(
  registry: Registry,
  source: Source,
  settings: Settings,
  work: (job: FileJob) => Promise<T>,
): Promise<T> {
  checkSource(source);
  const controller = new AbortController();
  const { signal } = controller;
  const forward = () => controller.abort(settings.signal?.reason);
  if (settings.signal?.aborted) forward();
  settings.signal?.addEventListener('abort', forward);

  const stores: Store[] = [];
  const closeAll = () => Promise.all(stores.splice(0).map(async (store) => store.close?.()));
  try {
    throwIfAborted(signal);
    const filename = (settings.filename ?? fileNameOf(source)) || undefined;
    const job: FileJob = {
      registry,
      source,
      settings: { ...settings, filename },
      fallbackName: nameFrom(filename ?? ''),
      signal,
      unitOptions: unitOptionsOf(settings, signal),
      inTime(timed) {
        const { limits } = settings;
        const giveUp = () => controller.abort(outOfTime(limits));
        const timer = setTimeout(giveUp, Math.min(limits.seconds * 1000, LONGEST_TIMER));
        return untilAborted(timed, signal).finally(() => clearTimeout(timer));
      },
      async checkUnchanged() {
        for (const store of stores) await store.checkUnchanged?.();
      },
      async closeAtEnd(store) {
        stores.push(store);
        if (signal.aborted) await closeAll();
        throwIfAborted(signal);
      },
    };
    const result = await untilAborted(located(job, settings).then(work), signal);
    await job.checkUnchanged();
    return result;
  } catch (error) {
    const label = labelOf(source, settings.filename);
    if (!(error instanceof IsccError) || label === undefined) throw error;
    throw IsccError.from(error, { subject: label, cause: error.cause ?? error });
  } finally {
    settings.signal?.removeEventListener('abort', forward);
    controller.abort(ENDED);
    await closeAll();
  }
}

const ENDED = new IsccError('ABORTED', 'The work on this file has ended.');
