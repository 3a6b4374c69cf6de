import { IsccError } from '@iscc-kit/codec';
import type { Extraction, ExtractOptions, InputFile } from '@iscc-kit/registry';
import { NAME_ITS_TYPE } from '@iscc-kit/extractor-common/internal/remedies';
import { noContentCode } from '@iscc-kit/registry';
import { isCameraRaw } from './containers/camera-raw.ts';
import { findBlocks } from './containers/find-blocks.ts';
import { PNM_TYPES } from './containers/pnm.ts';
import { readMetadata } from './metadata/index.ts';
import { type Picture, pictureOf, type PictureReader } from './picture.ts';
import { ANY_RAW, RAW_TYPES } from './raw-types.ts';
import { ICO, mediaTypeOf, SVG, isGzip } from './signatures.ts';
import { PCX, readPcxHeader } from './containers/pcx.ts';
import { readTgaHeader, TGA } from './containers/tga.ts';

const REFUSALS = new Set(['FILE_DAMAGED', 'LIMIT_EXCEEDED', 'UNSUPPORTED']);

/** Formats that only list their pixels are decoded here, alike on every platform. */
async function readPicture(
  bytes: Uint8Array,
  options: ExtractOptions,
  read: PictureReader,
): Promise<Picture> {
  const { mediaType, limits } = options;
  if (PNM_TYPES.includes(mediaType)) {
    const { decodePnm } = await import('./decoders/pnm.ts');
    return pictureOf('pnm', decodePnm(bytes, limits));
  }
  if (mediaType === 'image/bmp') {
    const { decodeBmp } = await import('./decoders/bmp.ts');
    return pictureOf('bmp', { raster: decodeBmp(bytes, limits), warnings: [] });
  }
  if (mediaType === PCX) {
    const { decodePcx } = await import('./decoders/pcx.ts');
    return pictureOf('pcx', {
      raster: decodePcx(bytes, readPcxHeader(bytes)!, limits),
      warnings: [],
    });
  }
  if (mediaType === TGA) {
    const { decodeTga } = await import('./decoders/tga.ts');
    return pictureOf('tga', {
      raster: decodeTga(bytes, readTgaHeader(bytes)!, limits),
      warnings: [],
    });
  }
  if (mediaType === SVG && isGzip(bytes))
    return read((await import('./containers/svgz.ts')).unpackSvgz(bytes, limits), options);
  if (mediaType === ICO) {
    const { decodeIco } = await import('./decoders/ico.ts');
    const readPng = (png: Uint8Array) => read(png, { ...options, mediaType: 'image/png' });
    const icon = await decodeIco(bytes, limits, readPng);
    return 'header' in icon ? icon : pictureOf('ico', icon);
  }
  return read(bytes, options);
}

function withoutDeveloping(mediaType: string): Extraction {
  const reason = "A camera's raw file holds sensor data and a preview, but no finished picture.";
  const warning = noContentCode(reason, { remedy: 'Export it as JPEG or TIFF' });
  return { mode: 'image', mediaType, warnings: [warning] };
}

/** libvips picks its decoder by content, so it must see no format but ours. An SVG's reader looks for its root itself. */
function typeToRead({ head }: InputFile, detected: string): string | undefined {
  if (detected === TGA && readTgaHeader(head)) return TGA;
  return mediaTypeOf(head) ?? (detected === SVG ? SVG : undefined);
}

async function readImage(
  file: InputFile,
  options: ExtractOptions,
  read: PictureReader,
): Promise<Extraction> {
  if (RAW_TYPES.has(options.mediaType)) return withoutDeveloping(options.mediaType);
  const mediaType = typeToRead(file, options.mediaType);
  if (mediaType === undefined) {
    throw new IsccError(
      'FILE_DAMAGED',
      `The file doesn't start as ${options.mediaType} does.`,
      NAME_ITS_TYPE,
    );
  }
  if (RAW_TYPES.has(mediaType)) return withoutDeveloping(mediaType);
  const bytes = await file.bytes();
  if (mediaType === 'image/tiff' && isCameraRaw(bytes)) return withoutDeveloping(ANY_RAW);

  const picture = await readPicture(bytes, { ...options, mediaType }, read);
  const { header, labels, warnings } = picture;
  const blocks = await findBlocks(bytes, mediaType);
  const { fields, skipped } = readMetadata(blocks, header);
  const raster =
    picture.raster && picture.isAsStored
      ? { ...picture.raster, orientation: blocks.orientation ?? 1 }
      : picture.raster;
  const { width, height } = raster ?? header;
  return {
    ...(raster ? { content: { mode: 'image', raster } } : { mode: 'image' }),
    metadata: { ...labels, ...fields, ...(width > 0 && { width, height }) },
    mediaType,
    warnings: [...warnings, ...skipped],
    async *extras() {
      yield* (await import('./extras/index.ts')).extrasOf(bytes, mediaType);
    },
    omissions: async () => (await import('./extras/index.ts')).omissionsOf(bytes, mediaType),
    ...(raster && {
      traits: async () => (await import('./traits/index.ts')).traitsOf(bytes, mediaType, raster),
    }),
  };
}

/** A bare JPEG XL is known by two bytes, with which one file in 65,536 starts by chance. */
const mayBeChance = ({ head, extension }: InputFile) =>
  head[0] === 0xff && head[1] === 0x0a && extension !== 'jxl';

export async function extractImage(
  file: InputFile,
  options: ExtractOptions,
  read: PictureReader,
): Promise<Extraction> {
  try {
    return await readImage(file, options, read);
  } catch (error) {
    const isRefused = error instanceof IsccError && REFUSALS.has(error.code);
    if (!isRefused || !mayBeChance(file)) throw error;
    const reason = `The file starts like a JPEG XL, but may be something else. ${error.reason}`;
    return { warnings: [noContentCode(reason, { code: 'UNKNOWN_TYPE' })] };
  }
}
