import { startsWith } from '@iscc-kit/extractor-common/internal/bytes';
import { gunzip } from '@iscc-kit/extractor-common/internal/inflate/gunzip';
import { peek } from '@iscc-kit/extractor-common/internal/peek';
import { createWarning, noContentCode } from '@iscc-kit/registry';
import type { Extraction, ExtractOptions, InputFile, Part } from '@iscc-kit/registry';
import { GZIP, TAR, TAR_END_BYTES, TELLING_BYTES, typeOf, WARC, ZIP_TYPES } from './types.ts';
import { hasIndex, zipParts } from './zip/parts.ts';

type Pieces = AsyncIterable<Uint8Array>;

async function* inOrder(type: string, pieces: Pieces, options: ExtractOptions) {
  if (type === TAR) yield* (await import('./tar.ts')).tarParts(pieces);
  else yield* (await import('./warc.ts')).warcParts(pieces, options.limits);
}

/** A packed tar or WARC is read as it is unpacked. Any other file is the one part, under the name that `gunzip` gives it. */
async function* gzipParts(file: InputFile, options: ExtractOptions): AsyncGenerator<Part> {
  const { head, pieces } = await peek(gunzip(file.stream(), options.limits), TELLING_BYTES);
  const type = /\.(?:tgz|tar\.gz)$/i.test(file.name ?? '') ? TAR : typeOf(head);
  if (type === TAR || type === WARC) return yield* inOrder(type, pieces, options);
  let failure: Error | undefined;
  async function* stream() {
    try {
      yield* pieces;
    } catch (error) {
      failure = error as Error;
      throw error;
    }
  }
  yield { name: file.name?.replace(/\.gz$/i, '') || 'data', stream };
  // What is wrong with its one file is wrong with the archive.
  if (failure) throw failure;
}

/** macOS packs each file's attributes beside it, as `._name`. */
async function* withoutAttributes(parts: AsyncIterable<Part>): AsyncGenerator<Part> {
  for await (const part of parts) {
    if (!part.stream || !/(?:^|\/)\._[^/]*$/.test(part.name)) yield part;
    else if (!part.name.startsWith('__MACOSX/')) {
      const { head, pieces } = await peek(part.stream(), 4);
      if (!startsWith(head, '\0\x05\x16\x07')) yield { ...part, stream: () => pieces };
    }
  }
}

function partsOf(file: InputFile, options: ExtractOptions): AsyncIterable<Part> {
  const { mediaType } = options;
  if (ZIP_TYPES.includes(mediaType)) return zipParts(file, options);
  if (mediaType === GZIP) return gzipParts(file, options);
  return inOrder(mediaType, file.stream(), options);
}

const IS_ARCHIVE = noContentCode('It is an archive, whose files have their own.', {
  code: 'ARCHIVE',
  remedy: 'Look inside it',
  option: 'parts',
});

const CUT_OFF = createWarning('CONTENT_UNCERTAIN', 'The archive is cut off.');

/** ZIP and tar show by their end whether they are whole. The others have to be read through. */
async function isCutOff(file: InputFile, mediaType: string): Promise<boolean> {
  if (mediaType !== TAR) return ZIP_TYPES.includes(mediaType) && !(await hasIndex(file));
  return (await file.read(Math.max(0, file.size - TAR_END_BYTES), TAR_END_BYTES)).some(Boolean);
}

export async function extract(file: InputFile, options: ExtractOptions): Promise<Extraction> {
  const isCut = await isCutOff(file, options.mediaType);
  return {
    warnings: isCut ? [IS_ARCHIVE, CUT_OFF] : [IS_ARCHIVE],
    parts: () => withoutAttributes(partsOf(file, options)),
  };
}
