/** Which formats a browser decodes, and what is read of the others. */
import { IsccError } from '@iscc-kit/codec';
import { noContentCode, type Warning } from '@iscc-kit/registry';
import { readHeif } from '../containers/heif.ts';
import { readJp2Header } from '../containers/jp2.ts';
import { readPsdHeader } from '../containers/psd.ts';
import { readTiffHeader } from '../containers/tiff.ts';
import { decodeGif } from '../decoders/gif.ts';
import { checkPixelCount, type Header } from '../header.ts';
import type { Picture, PictureReader } from '../picture.ts';
import type { Container } from './container.ts';
import { decode } from './decode.ts';
import { readJpeg } from './jpeg.ts';
import { readPng } from './png.ts';
import { readWebp } from './webp.ts';

const NO_SIZE = { width: 0, height: 0 };

function withoutPixels(header: Header, kind: string, ...warnings: Warning[]): Picture {
  const warning = noContentCode(`This browser can't decode ${kind}.`, {
    code: 'PLUGIN_MISSING',
    remedy: 'Read the file in Node, or save it as PNG or JPEG',
  });
  return { header, warnings: [warning, ...warnings] };
}

const readWithBrowser =
  (open: (bytes: Uint8Array) => Container): PictureReader =>
  async (bytes, { limits }) => {
    const file = open(bytes);
    const { header } = file;
    checkPixelCount(header, limits);
    const { raster, warnings } = await decode(file);
    checkPixelCount(raster, limits);
    return { header, raster, isAsStored: true, warnings };
  };

/** Not every browser has these formats, so a whole file that is refused needn't be damaged. */
const readIfKnown =
  (kind: string): PictureReader =>
  async (bytes, options) => {
    const { header, still } = readHeif(bytes, options.mediaType);
    const doubt = "browsers convert this format's colours in their own way";
    const file = { header, bare: [still], doubt };
    return readWithBrowser(() => file)(bytes, options).catch((error: unknown) => {
      if (!(error instanceof IsccError) || error.code !== 'FILE_DAMAGED') throw error;
      return withoutPixels(header, `this ${kind} image`);
    });
  };

const READERS: Record<string, PictureReader> = {
  'image/jpeg': readWithBrowser(readJpeg),
  'image/png': readWithBrowser(readPng),
  'image/webp': readWithBrowser(readWebp),
  'image/avif': readIfKnown('AVIF'),
  'image/heic': readIfKnown('HEIC'),
  'image/gif': async (bytes, options) => {
    const decoded = await decodeGif(bytes, options, (frame) => decode({ bare: [frame] }));
    const { width, height } = decoded.raster;
    return { header: { format: 'gif', width, height }, ...decoded };
  },
  'image/tiff': async (bytes) => withoutPixels(readTiffHeader(bytes), 'TIFF images'),
  'image/vnd.adobe.photoshop': async (bytes) =>
    withoutPixels(readPsdHeader(bytes), 'Photoshop images'),
  'image/jp2': async (bytes) => withoutPixels(readJp2Header(bytes), 'JPEG 2000 images'),
  'image/j2c': async (bytes) => withoutPixels(readJp2Header(bytes), 'JPEG 2000 images'),
  'image/jxl': async () => withoutPixels({ format: 'jxl', ...NO_SIZE }, 'JPEG XL images'),
  'image/svg+xml': async () =>
    withoutPixels({ format: 'svg', ...NO_SIZE }, 'SVG images', {
      code: 'METADATA_SKIPPED',
      message:
        "An SVG's title isn't read in a browser, so the Meta-Code may differ from the one made outside it.",
    }),
};

export const readPicture: PictureReader = (bytes, options) =>
  READERS[options.mediaType]!(bytes, options);
