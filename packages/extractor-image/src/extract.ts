import { IsccError } from '@iscc-kit/codec';
import type { Extraction, ExtractOptions, InputFile } from '@iscc-kit/registry';
import { checkPixelCount, decode, readHeader } from './decode.ts';
import { decodeGif } from './gif.ts';
import { readMetadata } from './metadata/index.ts';
import { mediaTypeOf } from './signatures.ts';

export async function extractImage(file: InputFile, options: ExtractOptions): Promise<Extraction> {
  // libvips picks its decoder by content, so it must see no format but ours.
  const mediaType = mediaTypeOf(file.head);
  if (mediaType === undefined) {
    throw new IsccError('FILE_DAMAGED', `the file doesn't start as ${options.mediaType} does`);
  }
  const whole = await file.bytes();
  const bytes = Buffer.from(whole.buffer, whole.byteOffset, whole.length);
  const header = await readHeader(bytes);
  checkPixelCount(header, options.limits);

  const { raster, warnings } = await (header.format === 'gif'
    ? decodeGif(bytes, options)
    : decode(bytes, header));
  const { fields, skipped } = readMetadata(bytes, header);
  const { orientation = 1 } = header;
  return {
    content: { mode: 'image', raster: { ...raster, orientation } },
    metadata: { ...fields, width: raster.width, height: raster.height },
    mediaType,
    warnings: [...warnings, ...skipped],
  };
}
