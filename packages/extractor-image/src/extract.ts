import { IsccError } from '@iscc-kit/codec';
import type { Extraction, ExtractOptions, InputFile } from '@iscc-kit/registry';
import { readMetadata } from './metadata/index.ts';
import type { PictureReader } from './picture.ts';
import { mediaTypeOf, SVG } from './signatures.ts';

export async function extractImage(
  file: InputFile,
  options: ExtractOptions,
  read: PictureReader,
): Promise<Extraction> {
  // libvips picks its decoder by content, so it must see no format but ours. The root of an SVG
  // can lie beyond the head, and its reader looks for it.
  const mediaType = mediaTypeOf(file.head) ?? (options.mediaType === SVG ? SVG : undefined);
  if (mediaType === undefined) {
    throw new IsccError(
      'FILE_DAMAGED',
      `The file doesn't start as ${options.mediaType} does. If it is in another format, name that with --media-type (the option "mediaType").`,
    );
  }
  const bytes = await file.bytes();
  const { header, raster, labels, warnings } = await read(bytes, { ...options, mediaType });
  const { fields, skipped } = readMetadata(bytes, header);
  const { width, height } = raster ?? header;
  return {
    ...(raster ? { content: { mode: 'image', raster } } : { mode: 'image' }),
    metadata: { ...labels, ...fields, ...(width > 0 && { width, height }) },
    mediaType,
    warnings: [...warnings, ...skipped],
  };
}
