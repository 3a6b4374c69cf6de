/** Which of Node's decoders reads which format. */
import type { ExtractOptions } from '@iscc-kit/registry';
import { readHeif } from '../containers/heif.ts';
import { readJp2Header } from '../containers/jp2.ts';
import { readPsdHeader } from '../containers/psd.ts';
import { decodeGif } from '../decoders/gif.ts';
import { checkPixelCount, type Header } from '../header.ts';
import { type Decoded, type Picture, pictureOf, type PictureReader } from '../picture.ts';
import { SVG } from '../signatures.ts';
import { decodeJpeg } from './jpeg.ts';
import type { MagickFormat } from './magick.ts';
import { decode, readHeader } from './sharp.ts';

async function decodeWithSharp(bytes: Uint8Array, { limits }: ExtractOptions): Promise<Decoded> {
  const header = await readHeader(bytes);
  checkPixelCount(header, limits);
  return decode(bytes, header);
}

async function readWithMagick(
  bytes: Uint8Array,
  format: MagickFormat,
  { limits }: ExtractOptions,
  header: Header = { format, width: 0, height: 0 },
): Promise<Picture> {
  checkPixelCount(header, limits);
  const { decodeWithMagick } = await import('./magick.ts');
  return { header, ...(await decodeWithMagick(bytes, format, header, limits)) };
}

async function readHeic(
  bytes: Uint8Array,
  options: ExtractOptions,
  header: Header,
): Promise<Picture> {
  checkPixelCount(header, options.limits);
  const { decodeByTiles, judgeTiles } = await import('./heic/tiles.ts');
  const raster = await decodeByTiles(bytes, options);
  if (raster) return { header, raster, warnings: [] };
  const whole = await readWithMagick(bytes, 'HEIC', options, header);
  const isSure = whole.raster && whole.warnings.length === 0;
  return isSure ? { ...whole, warnings: await judgeTiles(bytes, options.signal) } : whole;
}

/** sharp has no decoder for HEIC, and reads no sequence. */
const readHeifPicture: PictureReader = async (bytes, options) => {
  const { header, still } = readHeif(bytes, options.mediaType);
  if (options.mediaType === 'image/heic') return readHeic(still, options, header);
  if (header.width === 0) return readWithMagick(still, 'AVIF', options, header);
  return pictureOf('heif', await decodeWithSharp(still, options));
};

const READERS: Record<string, PictureReader> = {
  'image/jpeg': async (bytes, { limits }) => pictureOf('jpeg', await decodeJpeg(bytes, limits)),
  'image/png': async (bytes, options) => pictureOf('png', await decodeWithSharp(bytes, options)),
  'image/webp': async (bytes, options) => pictureOf('webp', await decodeWithSharp(bytes, options)),
  'image/gif': async (bytes, options) =>
    pictureOf('gif', await decodeGif(bytes, options, (frame) => decodeWithSharp(frame, options))),
  'image/tiff': async (bytes, options) =>
    pictureOf('tiff', await (await import('./tiff.ts')).decodeTiff(bytes, options)),
  'image/avif': readHeifPicture,
  'image/heic': readHeifPicture,
  'image/vnd.adobe.photoshop': async (bytes, options) =>
    readWithMagick(bytes, 'PSD', options, readPsdHeader(bytes)),
  'image/jp2': async (bytes, options) =>
    readWithMagick(bytes, 'JP2', options, readJp2Header(bytes)),
  'image/j2c': async (bytes, options) =>
    readWithMagick(bytes, 'J2K', options, readJp2Header(bytes)),
  'image/jxl': (bytes, options) => readWithMagick(bytes, 'JXL', options),
  [SVG]: async (bytes, { limits }) => (await import('./svg/index.ts')).readSvg(bytes, limits),
};

export const readPicture: PictureReader = (bytes, options) =>
  READERS[options.mediaType]!(bytes, options);
