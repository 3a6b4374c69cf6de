import { IsccError } from '@iscc-kit/codec';
import type { IdentifyOptions } from 'iscc-kit';
import { reasonForVisitors } from '../wording.ts';
import { createBytesKit, createKit, typeOf } from './kit.ts';
import { BITS, type OnProgress, type Orders, type Reading } from './messages.ts';
import { previewOf } from './preview.ts';
import { Tap } from './tap.ts';

/** Hundreds of these may be kept. A comparison makes larger ones. */
const THUMBNAIL_SIDE = 320;
const KEPT_TEXT = 10_000;

async function readContent(
  file: File,
  options: IdentifyOptions,
  onProgress: OnProgress,
  tap: Tap,
): Promise<Reading> {
  const { thumbnail, untrimmed, variants, warnings, ...record } = await createKit(
    onProgress,
    tap,
  ).identify(file, {
    ...options,
    thumbnail: THUMBNAIL_SIDE,
    ...(options.edition === 'iso' && { untrimmed: true, variants: true }),
  });
  const own = warnings?.filter(({ message }) => !message.startsWith('No thumbnail')) ?? [];
  return {
    record: own.length > 0 ? { ...record, warnings: own } : record,
    forMatching: { untrimmed, variants },
    embedded: tap.embedded,
    ...previewOf(thumbnail, tap.text),
  };
}

/** There is no Meta-Code either: the file may have a title that couldn't be read. */
async function readBytes(file: File, options: IdentifyOptions, error: IsccError): Promise<Reading> {
  const record = await createBytesKit().identify(file, options);
  const damage = reasonForVisitors(error.message.replace(`${file.name}: `, ''));
  const warning = { code: 'NO_CONTENT', message: `No Content-Code: ${damage}` } as const;
  const others = record.warnings?.filter(({ code }) => code === 'NO_COMPOSITE') ?? [];
  return { damage, record: { ...record, warnings: [warning, ...others] } };
}

export async function read(
  { input, edition }: Orders['read'],
  onProgress: OnProgress,
): Promise<Reading> {
  const { file } = input;
  const options: IdentifyOptions = {
    edition,
    bits: BITS[edition],
    onProgress({ phase, done }) {
      if (phase === 'bytes') onProgress(phase, done / file.size);
    },
    ...typeOf(input),
  };
  const tap = new Tap(KEPT_TEXT);
  try {
    return await readContent(file, options, onProgress, tap);
  } catch (error) {
    if (!(error instanceof IsccError) || error.code === 'FILE_UNREADABLE') throw error;
    const { record, damage } = await readBytes(file, options, error);
    const isWorthRetrying = error.code === 'PLUGIN_FAILED';
    return { record: { ...record, mediatype: tap.mediaType }, damage, isWorthRetrying };
  }
}
