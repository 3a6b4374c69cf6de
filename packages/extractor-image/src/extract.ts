import { IsccError } from '@iscc-kit/codec';
import type {
  EmbeddedMetadata,
  Extraction,
  ExtractOptions,
  InputFile,
  Raster,
  Warning,
} from '@iscc-kit/registry';
import { checkPixelCount, decode, readHeader } from './decode.ts';
import { decodeGif } from './gif.ts';
import { type Header, readBmpHeader, readPsdHeader } from './header.ts';
import { readMetadata } from './metadata/index.ts';
import { mediaTypeOf, SVG } from './signatures.ts';

interface Picture {
  readonly header: Header;
  /** Absent if its decoder is not installed. */
  readonly raster?: Raster;
  /** Fields to fall back on. */
  readonly labels?: EmbeddedMetadata;
  readonly warnings: readonly Warning[];
}

type Reader = (bytes: Buffer, options: ExtractOptions) => Promise<Picture>;

const readWithSharp: Reader = async (bytes, options) => {
  const header = await readHeader(bytes);
  checkPixelCount(header, options.limits);
  const { raster, warnings } = await (header.format === 'gif'
    ? decodeGif(bytes, options)
    : decode(bytes, header));
  // An AVIF is turned by its container as it is decoded, and its EXIF only repeats that.
  const orientation = header.format === 'heif' ? 1 : (header.orientation ?? 1);
  return { header, raster: { ...raster, orientation }, warnings };
};

const readWithMagick =
  (format: 'BMP' | 'PSD' | 'HEIC', headerOf: (bytes: Buffer) => Header | Promise<Header>): Reader =>
  async (bytes, { limits }) => {
    const header = await headerOf(bytes);
    checkPixelCount(header, limits);
    const { decodeWithMagick } = await import('./magick.ts');
    return { header, ...(await decodeWithMagick(bytes, format, header.mayHaveAlpha)) };
  };

const READERS: Record<string, Reader> = {
  'image/bmp': readWithMagick('BMP', readBmpHeader),
  'image/vnd.adobe.photoshop': readWithMagick('PSD', readPsdHeader),
  'image/heic': readWithMagick('HEIC', readHeader),
  [SVG]: async (bytes, { limits }) => (await import('./svg/index.ts')).readSvg(bytes, limits),
};

export async function extractImage(file: InputFile, options: ExtractOptions): Promise<Extraction> {
  // libvips picks its decoder by content, so it must see no format but ours. The root of an SVG
  // can lie beyond the head, and its reader looks for it.
  const mediaType = mediaTypeOf(file.head) ?? (options.mediaType === SVG ? SVG : undefined);
  if (mediaType === undefined) {
    throw new IsccError('FILE_DAMAGED', `The file doesn't start as ${options.mediaType} does.`);
  }
  const whole = await file.bytes();
  const bytes = Buffer.from(whole.buffer, whole.byteOffset, whole.length);
  const read = READERS[mediaType] ?? readWithSharp;
  const { header, raster, labels, warnings } = await read(bytes, options);
  const { fields, skipped } = readMetadata(bytes, header);
  const { width, height } = raster ?? header;
  return {
    ...(raster ? { content: { mode: 'image', raster } } : { mode: 'image' }),
    metadata: { ...labels, ...fields, width, height },
    mediaType,
    warnings: [...warnings, ...skipped],
  };
}
