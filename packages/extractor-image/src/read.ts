/** Which of Node's decoders reads which format. */
import type { ExtractOptions } from '@iscc-kit/registry';
import { decode, readHeader } from './decode.ts';
import { decodeGif } from './gif.ts';
import { checkPixelCount, type Header, readBmpHeader, readPsdHeader } from './header.ts';
import type { Picture, PictureReader } from './picture.ts';
import { SVG } from './signatures.ts';

const bufferOf = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
const decodeFrame = async (gif: Uint8Array) =>
  decode(bufferOf(gif), await readHeader(bufferOf(gif)));

type Reader = (bytes: Buffer, options: ExtractOptions) => Promise<Picture>;

const readWithSharp: Reader = async (bytes, options) => {
  const header = await readHeader(bytes);
  checkPixelCount(header, options.limits);
  const { raster, warnings } = await (header.format === 'gif'
    ? decodeGif(bytes, options, decodeFrame)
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

export const readPicture: PictureReader = (bytes, options) =>
  (READERS[options.mediaType] ?? readWithSharp)(bufferOf(bytes), options);
