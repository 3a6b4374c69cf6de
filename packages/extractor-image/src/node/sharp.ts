/** sharp as a bare decoder: the stored samples, with no profile, rotation or resizing. */
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import type { Raster, Warning } from '@iscc-kit/registry';
import type { Metadata, Sharp, SharpOptions } from 'sharp';
import { damaged, firstLine, flawed, unsupported } from '../errors.ts';
import type { Decoded } from '../picture.ts';

/** Complaints of the decoders that leave every pixel as it was meant. */
const isAboutMetadata = (complaint: string) => /ICC|iCCP|exif|tag|field/i.test(complaint);
/** Complaints about what the decoders lack, where the file may well be sound. */
const LACKING =
  /not supported|unsupported (?!image format|marker)|not implemented|not been built in|whole number of bytes|out of memory|allocation failed|exceed(?:ed|ing)|too large|Maximum supported|SVG rendering failed|Excessive depth|cannot load more than/i;
const TIFF_COMPRESSION =
  /(\S+) compression support is not configured|Compression scheme (\d+) \w+ decoding is not implemented/;

async function importSharp() {
  const { default: sharp } = await import('sharp').catch((cause: unknown) => {
    const remedy =
      'Reinstall @iscc-kit/extractor-image with its optional dependencies. If the program is bundled, keep sharp external';
    const reason = `The library sharp failed to load (${firstLine(cause)}).`;
    throw new IsccError('PLUGIN_FAILED', reason, { remedy, cause });
  });
  return sharp;
}

let loaded: Awaited<ReturnType<typeof importSharp>> | undefined;

/** In a CommonJS bundle, each `import` would copy the library's exports anew. */
export const loadSharp = async () => (loaded ??= await importSharp());

async function open(bytes: Uint8Array, failOn: SharpOptions['failOn']): Promise<Sharp> {
  const sharp = await loadSharp();
  // Our own limits come first. Those of libvips refuse sound files, such as a TIFF with a strip of
  // over 50 MB. A PNG keeps them, since they stop its texts from unpacking without end.
  const unlimited = bytes[0] !== 0x89;
  const input = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return sharp(input, { failOn, ignoreIcc: true, limitInputPixels: false, unlimited });
}

function refused(cause: unknown): never {
  if (cause instanceof IsccError) throw cause;
  const method = TIFF_COMPRESSION.exec(messageOf(cause));
  if (method) {
    const message = `The TIFF's compression (${method[1] ?? method[2]}) can't be read. Save it with LZW or Deflate.`;
    throw new IsccError('UNSUPPORTED', message, { cause });
  }
  return LACKING.test(firstLine(cause)) ? unsupported(cause) : damaged(cause);
}

export async function readHeader(bytes: Uint8Array): Promise<Metadata> {
  return (await open(bytes, 'none')).metadata().catch(refused);
}

export const toPng = async (bytes: Uint8Array): Promise<Buffer> =>
  (await open(bytes, 'error')).png({ compressionLevel: 1 }).toBuffer();

/** A grey or RGB PNG has no alpha but a colour key, and that doesn't count. */
function hasColourKey(bytes: Uint8Array, { format, hasAlpha }: Metadata): boolean {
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

/** Grey, RGB or CMYK in 8 bits, followed by any number of further channels. */
export interface Samples extends Omit<Raster, 'channels'> {
  readonly channels: number;
  readonly isCmyk: boolean;
}

async function samplesOf(image: Sharp, header: Metadata): Promise<Samples> {
  const space = spaceOf(header);
  const isCmyk = space === 'cmyk';
  if (isCmyk) image.pipelineColourspace(space);
  const isWide = header.depth === 'ushort';
  const { data, info } = await image
    .toColourspace(space)
    .raw({ depth: isWide ? 'ushort' : 'uchar' })
    .toBuffer({ resolveWithObject: true });
  const { width, height, channels } = info;
  return { width, height, channels, isCmyk, data: isWide ? highBytes(data) : data };
}

export async function readSamples(
  bytes: Uint8Array,
  header: Metadata,
  isHarmless = isAboutMetadata,
): Promise<{ samples: Samples; warnings: Warning[] }> {
  if (header.depth !== 'uchar' && header.depth !== 'ushort' && header.space !== 'labs') {
    const message = `The image's samples are of type ${header.depth}. Save it with 8 or 16 unsigned bits.`;
    throw new IsccError('UNSUPPORTED', message);
  }
  const read = async (failOn: SharpOptions['failOn']) => {
    const image = await open(bytes, failOn);
    return samplesOf(hasColourKey(bytes, header) ? image.removeAlpha() : image, header);
  };
  try {
    return { samples: await read('warning'), warnings: [] };
  } catch (complaint) {
    // Viewers show an image that has only flaws, so it gets a code, but not a silent one.
    const samples = await read('error').catch(refused);
    return { samples, warnings: isHarmless(messageOf(complaint)) ? [] : [flawed(complaint)] };
  }
}

/** For samples with no further channel but alpha. */
export async function rasterOf({ isCmyk, channels, ...rest }: Samples): Promise<Raster> {
  if (!isCmyk) return { ...rest, channels: channels as Raster['channels'] };
  const { rasterFromCmyk } = await import('@iscc-kit/normalize/pixels');
  return rasterFromCmyk({ ...rest, channels: channels === 5 ? 5 : 4 });
}

export async function decode(
  bytes: Uint8Array,
  header: Metadata,
  isHarmless = isAboutMetadata,
): Promise<Decoded> {
  const { samples, warnings } = await readSamples(bytes, header, isHarmless);
  return { raster: await rasterOf(samples), warnings };
}
