/** What the page does with each image format. */
import { IsccError } from '@iscc-kit/codec';
import {
  checkPixelCount,
  cutOff,
  decodeGif,
  type Header,
  type Picture,
  type PictureReader,
  readExif,
  readPsdHeader,
} from '@iscc-kit/extractor-image/portable';
import type { Warning } from '@iscc-kit/registry';
import { readBmp } from './bmp.ts';
import type { Container } from './container.ts';
import { decode } from './decode.ts';
import { readHeif } from './heif.ts';
import { readJpeg } from './jpeg.ts';
import { readPng } from './png.ts';
import { readWebp } from './webp.ts';

const TAGS = { orientation: 0x0112, xmp: 0x02bc, iptc: 0x83bb };
const NO_SIZE = { width: 0, height: 0 };

function orientationOf({ exif, format }: Header): number {
  // An AVIF is turned by its container as it is decoded, and its EXIF only repeats that.
  if (!exif || format === 'heif') return 1;
  try {
    // In either byte order, one byte holds the value and the rest are zero.
    const value = readExif(exif)(TAGS.orientation)?.find(Boolean) ?? 1;
    return value <= 8 ? value : 1;
  } catch {
    // Reading the metadata warns of a damaged block.
    return 1;
  }
}

function withoutPixels(header: Header, kind: string, ...warnings: Warning[]): Picture {
  const message = `No Content-Code: this browser can't decode ${kind} for the page. The command line can.`;
  return { header, warnings: [{ code: 'PLUGIN_MISSING', message }, ...warnings] };
}

const readWithBrowser =
  (open: (bytes: Uint8Array) => Container | Promise<Container>): PictureReader =>
  async (bytes, { limits }) => {
    const file = await open(bytes);
    const { header } = file;
    checkPixelCount(header, limits);
    const { raster, warnings } = await decode(file);
    checkPixelCount(raster, limits);
    const { data } = raster;
    if (header.mayHaveAlpha === false) for (let at = 3; at < data.length; at += 4) data[at] = 255;
    return {
      header,
      raster: { ...raster, orientation: orientationOf(header) },
      warnings: [...warnings, ...(file.warnings ?? [])],
    };
  };

/** Not every browser has these formats, so a whole file that is refused needn't be damaged. */
const readIfKnown =
  (kind: string): PictureReader =>
  async (bytes, options) => {
    const file = readHeif(bytes);
    return readWithBrowser(() => file)(bytes, options).catch((error: unknown) => {
      if (!(error instanceof IsccError) || error.code !== 'FILE_DAMAGED') throw error;
      return withoutPixels(file.header, `this ${kind} image`);
    });
  };

function readTiffHeader(bytes: Uint8Array): Header {
  try {
    const tag = readExif(bytes);
    return { format: 'tiff', ...NO_SIZE, xmp: tag(TAGS.xmp), iptc: tag(TAGS.iptc) };
  } catch {
    throw cutOff();
  }
}

const READERS: Record<string, PictureReader> = {
  'image/jpeg': readWithBrowser(readJpeg),
  'image/png': readWithBrowser(readPng),
  'image/webp': readWithBrowser(readWebp),
  'image/bmp': readWithBrowser(readBmp),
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
  'image/svg+xml': async () =>
    withoutPixels({ format: 'svg', ...NO_SIZE }, 'SVG images', {
      code: 'METADATA_SKIPPED',
      message:
        "The page doesn't read an SVG's title, so the Meta-Code may differ from the command line's.",
    }),
};

export const readPicture: PictureReader = (bytes, options) =>
  READERS[options.mediaType]!(bytes, options);
