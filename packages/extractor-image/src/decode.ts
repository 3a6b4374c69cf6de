/** sharp as a bare decoder: the stored samples, with no profile, rotation or resizing. */
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import type { Raster } from '@iscc-kit/registry';
import type { Metadata, Sharp, SharpOptions } from 'sharp';
import type { Decoded } from './picture.ts';

/** Complaints of the decoders that leave every pixel as it was meant. */
const HARMLESS = /Invalid SOS parameters|unknown JFIF revision|ICC|iCCP|exif|tag|field/i;

async function open(bytes: Buffer, failOn: SharpOptions['failOn']): Promise<Sharp> {
  const { default: sharp } = await import('sharp').catch((cause: unknown) => {
    const remedy = 'Reinstall @iscc-kit/extractor-image with its optional dependencies';
    const message = `The library sharp failed to load (${firstLine(cause)}). ${remedy}.`;
    throw new IsccError('PLUGIN_FAILED', message, { cause });
  });
  // An SVG comes without entities, and libxml2's other caps would refuse a large embedded picture.
  const unlimited = bytes.toString('latin1', 0, 4) === '<svg';
  return sharp(bytes, { failOn, ignoreIcc: true, limitInputPixels: false, unlimited });
}

const firstLine = (error: unknown) =>
  messageOf(error)
    .trim()
    .replace(/\.?(?:\n.*)?$/s, '');

export function damaged(cause: unknown): never {
  if (cause instanceof IsccError) throw cause;
  const method =
    /(\S+) compression support is not configured|Compression scheme (\d+) \w+ decoding is not implemented/.exec(
      messageOf(cause),
    );
  if (method) {
    const message = `The TIFF's compression (${method[1] ?? method[2]}) can't be read. Save it with LZW or Deflate.`;
    throw new IsccError('UNSUPPORTED', message, { cause });
  }
  const message = `The image is damaged or cut off: ${firstLine(cause)}.`;
  throw new IsccError('FILE_DAMAGED', message, { cause });
}

export async function readHeader(bytes: Buffer): Promise<Metadata> {
  return (await open(bytes, 'none')).metadata().catch(damaged);
}

export const toPng = async (bytes: Buffer): Promise<Buffer> =>
  (await open(bytes, 'error')).png({ compressionLevel: 1 }).toBuffer();

/** A grey or RGB PNG has no alpha but a colour key, and that doesn't count. */
function hasColourKey(bytes: Buffer, { format, hasAlpha }: Metadata): boolean {
  const colourType = bytes[25];
  return format === 'png' && hasAlpha && (colourType === 0 || colourType === 2);
}

/** The space in which sharp leaves the samples alone. In a grey one it would drop alpha. */
function spaceOf({ space, depth, channels }: Metadata): string {
  if (space === 'cmyk') return 'cmyk';
  if (depth === 'ushort') return 'rgb16';
  return channels === 1 ? 'b-w' : 'srgb';
}

function highBytes(data: Buffer): Uint8Array {
  const samples = new Uint16Array(data.buffer, data.byteOffset, data.length / 2);
  const bytes = new Uint8Array(samples.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = samples[i]! >> 8;
  return bytes;
}

async function readRaster(image: Sharp, header: Metadata): Promise<Raster> {
  const space = spaceOf(header);
  if (space === 'cmyk') image.pipelineColourspace(space);
  const isWide = header.depth === 'ushort';
  const { data, info } = await image
    .toColourspace(space)
    .raw({ depth: isWide ? 'ushort' : 'uchar' })
    .toBuffer({ resolveWithObject: true });
  const { width, height, channels } = info;
  const samples = isWide ? highBytes(data) : data;
  if (space !== 'cmyk') return { width, height, channels, data: samples };
  const { rasterFromCmyk } = await import('@iscc-kit/normalize/pixels');
  return rasterFromCmyk({ width, height, channels: header.hasAlpha ? 5 : 4, data: samples });
}

export async function decode(bytes: Buffer, header: Metadata): Promise<Decoded> {
  if (header.depth !== 'uchar' && header.depth !== 'ushort' && header.space !== 'labs') {
    const message = `The image's samples are of type ${header.depth}. Save it with 8 or 16 unsigned bits.`;
    throw new IsccError('UNSUPPORTED', message);
  }
  const read = async (failOn: SharpOptions['failOn']) => {
    const image = await open(bytes, failOn);
    return readRaster(hasColourKey(bytes, header) ? image.removeAlpha() : image, header);
  };
  try {
    return { raster: await read('warning'), warnings: [] };
  } catch (complaint) {
    // Viewers show an image that has only flaws, so it gets a code, but not a silent one.
    const raster = await read('error').catch(damaged);
    if (HARMLESS.test(messageOf(complaint))) return { raster, warnings: [] };
    const message = `The image has a flaw, so some pixels may be wrong: ${firstLine(complaint)}.`;
    return { raster, warnings: [{ code: 'CONTENT_UNCERTAIN', message }] };
  }
}
