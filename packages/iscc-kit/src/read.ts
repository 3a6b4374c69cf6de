import { noContentCode, type Extraction, type Warning } from '@iscc-kit/registry';
import { noExtractor } from './first-party.ts';
import type { FileJob } from './job.ts';
import type { IsccRecord } from './record.ts';
import { createInputFile } from './source/input-file.ts';
import { openStore } from './source/source.ts';
import type { Store } from './source/store.ts';

export async function open(job: FileJob): Promise<Store> {
  if (job.store) return job.store;
  const store = await openStore(job.source, job.signal);
  await job.closeAtEnd(store);
  return store;
}

export async function detect(job: FileJob): Promise<string | undefined> {
  const store = await open(job);
  return store.size === 0
    ? undefined
    : job.inTime(job.registry.detect(await createInputFile(store, job)));
}

/** A media type may come straight from a Content-Type header, with parameters. */
function readContentType(text = ''): { type?: string; charset?: string } {
  const [type = ''] = text.split(';');
  const [, charset] = /;\s*charset="?([^";\s]+)/i.exec(text) ?? [];
  return { type: type.trim().toLowerCase() || undefined, charset };
}

/** The Content-Type that an archive or a server states for a file, if an extractor reads that type. */
export const statedType = ({ registry }: FileJob, stated: string | undefined) =>
  registry.extractorFor(readContentType(stated).type ?? '') ? stated : undefined;

const USUAL_SCENE_THRESHOLD = 0.4;

function profileWarnings(
  { settings }: FileJob,
  { content, followsSdk }: Extraction,
  type: string,
): Warning[] {
  if (settings.profile !== 'sdk' || content?.mode !== 'text' || followsSdk) return [];
  const message = `The profile sdk doesn't cover this file (${type}), so iscc-sdk may give it another Text-Code.`;
  return [{ code: 'NOT_IN_PROFILE', message }];
}

export type Extracted = Extraction & Pick<IsccRecord, 'extractor'>;

/** Detects the file's type and runs its extractor. */
export async function extract(job: FileJob, store: Store, skipContent = false): Promise<Extracted> {
  if (store.size === 0) {
    return { warnings: [noContentCode('The file is empty.', { code: 'EMPTY_FILE' })] };
  }
  const { registry, signal, settings } = job;
  const { edition, profile, textField, limits, granular } = settings;
  const sceneThreshold =
    granular === true || granular === 'video'
      ? (settings.sceneThreshold ?? USUAL_SCENE_THRESHOLD)
      : undefined;
  const named = readContentType(settings.mediaType);
  const encoding = settings.encoding ?? named.charset;
  const file = await createInputFile(store, job);
  const mediaType = named.type ?? (await registry.detect(file));
  const extractor = mediaType && registry.extractorFor(mediaType);
  const extraction =
    extractor &&
    (await registry.extract(file, {
      mediaType,
      edition,
      encoding,
      profile,
      ...(textField !== undefined && { textField }),
      sceneThreshold,
      ...(skipContent && { skipContent }),
      threads: job.unitOptions.threads,
      limits,
      signal,
    }));
  if (!extraction)
    return { mediaType, warnings: [noExtractor(registry, mediaType, named.type !== undefined)] };
  const { decoder, warnings = [] } = extraction;
  const more = profileWarnings(job, extraction, extraction.mediaType ?? mediaType);
  return {
    ...extraction,
    ...(more.length > 0 && { warnings: [...warnings, ...more] }),
    extractor: {
      name: extractor.name,
      revision: extractor.revision ?? 1,
      ...(decoder && { decoder }),
    },
    mediaType: extraction.mediaType ?? mediaType,
    mode: extraction.content?.mode ?? extraction.mode,
  };
}
