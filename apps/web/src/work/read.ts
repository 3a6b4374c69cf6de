import { IsccError } from '@iscc-kit/codec';
import { noContentCode } from '@iscc-kit/registry';
import type { IdentifyOptions, Kit } from 'iscc-kit';
import { GROUPING_OPTIONS } from '@iscc-kit/catalog/grouping';
import { compacted, withoutPassages } from '@iscc-kit/prints';
import { reasonForVisitors } from '../problems.ts';
import { createKit, typeOf } from './kit.ts';
import { BITS, type OnProgress, type Orders, type ReadResult } from './messages.ts';
import { previewOf } from './preview.ts';
import { TextStart } from './text-start.ts';

/** Hundreds of these may be kept. A comparison makes larger ones. */
const THUMBNAIL_SIDE = 320;
const KEPT_TEXT = 10_000;

async function readContent(kit: Kit, file: File, options: IdentifyOptions): Promise<ReadResult> {
  const start = new TextStart(KEPT_TEXT);
  const { thumbnail, untrimmed, variants, warnings, ...all } = await kit.identify(file, {
    ...(options.edition === 'iso' && GROUPING_OPTIONS),
    ...options,
    thumbnail: THUMBNAIL_SIDE,
    onText: start.add,
  });
  const record = withoutPassages(all);
  // The visitor didn't ask for a thumbnail.
  const own = warnings?.filter(({ subject }) => subject !== 'thumbnail') ?? [];
  return {
    record: own.length > 0 ? { ...record, warnings: own } : record,
    forMatching: { untrimmed, variants, ...compacted(all) },
    ...(await previewOf(thumbnail, start.text)),
  };
}

/** There is no Meta-Code either: the file may have a title that couldn't be read. */
async function readBytes(
  kit: Kit,
  file: File,
  options: IdentifyOptions,
  error: IsccError,
): Promise<ReadResult> {
  const record = await kit.identify(file, { ...options, units: ['data', 'instance'] });
  const mediatype = options.mediaType ?? (await kit.detect(file).catch(() => undefined));
  const damage = reasonForVisitors(error);
  return {
    record: { ...record, mediatype, warnings: [noContentCode(damage)] },
    damage,
    isWorthRetrying: error.code === 'PLUGIN_FAILED',
  };
}

export async function read(
  { input, edition }: Orders['read'],
  onProgress: OnProgress,
): Promise<ReadResult> {
  const { file } = input;
  const kit = createKit(onProgress);
  const options: IdentifyOptions = {
    edition,
    bits: BITS[edition],
    onProgress({ phase, done }) {
      if (phase === 'bytes') onProgress(phase, done / file.size);
    },
    ...typeOf(input),
  };
  try {
    return await readContent(kit, file, options);
  } catch (error) {
    if (!(error instanceof IsccError) || error.code === 'FILE_UNREADABLE') throw error;
    return readBytes(kit, file, options, error);
  }
}
