/**
 * A TIFF as Pillow has it. libvips takes any extra channel for alpha, divides by alpha in another
 * way and fails on some separate planes, so it gets tags that make it hand over the samples.
 */
import type { ExtractOptions, Warning } from '@iscc-kit/registry';
import type { Directory, TagChanges } from '../containers/directory.ts';
import { isPreview, readTiff, TAGS } from '../containers/tiff.ts';
import { cutOff, unsupported } from '../errors.ts';
import { checkPixelCount } from '../header.ts';
import type { Decoded } from '../picture.ts';
import { rasterOf, readHeader, readSamples, type Samples } from './sharp.ts';

const [WHITE_IS_ZERO, BLACK_IS_ZERO, RGB, CMYK] = [0, 1, 2, 5];
const COLOUR_CHANNELS: Record<number, number> = {
  [WHITE_IS_ZERO]: 1,
  [BLACK_IS_ZERO]: 1,
  [RGB]: 3,
  [CMYK]: 4,
};
/** What an extra channel is. */
const [UNSPECIFIED, PREMULTIPLIED, ALPHA] = [0, 1, 2];
const SEPARATE_PLANES = 2;
/** A tile of up to this many pixels is ordinary, however small the picture and the limit are. */
const USUAL_TILE = 1024 * 1024;

const PREVIEW: Warning = {
  code: 'CONTENT_UNCERTAIN',
  message: "The TIFF's first picture, which was read, is marked as a preview of another.",
};

function layoutOf(directory: Directory) {
  const number = (tag: number, absent = 0) => directory.numbers(tag)[0] ?? absent;
  const isTiled = directory.has(TAGS.tileOffsets);
  const channels = number(TAGS.samplesPerPixel, 1);
  return {
    directory,
    size: { width: number(TAGS.width), height: number(TAGS.height) },
    tile: { width: number(TAGS.tileWidth), height: number(TAGS.tileHeight) },
    channels,
    bits: number(TAGS.bitsPerSample, 1),
    sampleFormat: number(TAGS.sampleFormat, 1),
    photometric: number(TAGS.photometric),
    extras: directory.numbers(TAGS.extraSamples),
    isTiled,
    hasPlanes: number(TAGS.planarConfiguration) === SEPARATE_PLANES,
    offsets: directory.numbers(isTiled ? TAGS.tileOffsets : TAGS.stripOffsets),
    lengths: directory.numbers(isTiled ? TAGS.tileByteCounts : TAGS.stripByteCounts),
    isPreview: isPreview(directory),
  };
}
type Layout = ReturnType<typeof layoutOf>;

const samplesOf = async (tiff: Uint8Array) => readSamples(tiff, await readHeader(tiff));

function readWith(changes: TagChanges, bytes: Uint8Array, layout: Layout) {
  // The new directory follows the file's last byte, and must not be read as missing pixels.
  const { offsets, lengths } = layout;
  if (offsets.some((offset, at) => offset + (lengths[at] ?? 0) > bytes.length)) throw cutOff();
  return samplesOf(layout.directory.fileWith(changes));
}

/** Reads each plane as a grey picture. `alpha` is the place of that channel among the extras. */
async function readPlanes(bytes: Uint8Array, layout: Layout, alpha: number, signal: AbortSignal) {
  const { size, photometric, isTiled, offsets, lengths } = layout;
  const colours = COLOUR_CHANNELS[photometric];
  if (!colours) unsupported('the TIFF has tiles in separate planes, and is not grey, RGB or CMYK');
  const planes = Array.from({ length: colours }, (_, plane) => plane);
  if (alpha >= 0) planes.push(colours + alpha);

  const channels = planes.length;
  const pieces = offsets.length / layout.channels;
  const data = new Uint8Array(size.width * size.height * channels);
  let warnings: Warning[] = [];
  for (const [channel, plane] of planes.entries()) {
    signal.throwIfAborted();
    const isInverted = photometric === WHITE_IS_ZERO && plane === 0;
    const changes = {
      [TAGS.photometric]: [isInverted ? WHITE_IS_ZERO : BLACK_IS_ZERO],
      [TAGS.samplesPerPixel]: [1],
      [TAGS.bitsPerSample]: [layout.bits],
      [TAGS.sampleFormat]: [layout.sampleFormat],
      [TAGS.planarConfiguration]: [],
      [TAGS.extraSamples]: [],
      [isTiled ? TAGS.tileOffsets : TAGS.stripOffsets]: offsets.slice(
        plane * pieces,
        (plane + 1) * pieces,
      ),
      [isTiled ? TAGS.tileByteCounts : TAGS.stripByteCounts]: lengths.slice(
        plane * pieces,
        (plane + 1) * pieces,
      ),
    };
    const read = await readWith(changes, bytes, layout);
    const { data: grey, channels: step } = read.samples;
    for (let from = 0, to = channel; to < data.length; from += step, to += channels) {
      data[to] = grey[from]!;
    }
    if (read.warnings.length > 0) warnings = read.warnings;
  }
  return { samples: { ...size, channels, isCmyk: photometric === CMYK, data }, warnings };
}

/** Of the last `extraCount` channels, keeps only the one at `alpha`, if that is not -1. */
function dropExtras(samples: Samples, extraCount: number, alpha: number): Samples {
  const colours = samples.channels - extraCount;
  const channels = alpha < 0 ? colours : colours + 1;
  if (channels === samples.channels) return samples;
  const { data, channels: step } = samples;
  let to = 0;
  for (let from = 0; from < data.length; from += step) {
    for (let c = 0; c < colours; c++) data[to++] = data[from + c]!;
    if (alpha >= 0) data[to++] = data[from + colours + alpha]!;
  }
  return { ...samples, channels, data: data.subarray(0, to) };
}

async function readPixels(bytes: Uint8Array, layout: Layout, alpha: number) {
  const { extras } = layout;
  const isPremultiplied = extras.includes(PREMULTIPLIED);
  const changes = {
    ...(isPremultiplied && { [TAGS.extraSamples]: extras.map((kind) => kind && ALPHA) }),
    // A lone plane is the whole picture.
    ...(layout.hasPlanes && layout.isTiled && { [TAGS.planarConfiguration]: [] }),
  };
  const isChanged = Object.keys(changes).length > 0;
  const read = await (isChanged ? readWith(changes, bytes, layout) : samplesOf(bytes));
  const { channels, isCmyk } = read.samples;
  // sharp widens grey to RGB if there is any other channel.
  const extraCount = Math.max(0, channels - (isCmyk ? 4 : 3));
  return {
    ...read,
    samples: dropExtras(read.samples, extraCount, alpha < extraCount ? alpha : -1),
  };
}

/** Pillow rounds down. */
function divideByAlpha({ data, channels }: Samples): void {
  for (let at = 0; at < data.length; at += channels) {
    const alpha = data[at + channels - 1]!;
    for (let c = 0; c < channels - 1 && alpha < 255; c++) {
      data[at + c] = alpha && Math.min(255, (data[at + c]! * 255) / alpha);
    }
  }
}

export async function decodeTiff(bytes: Uint8Array, options: ExtractOptions): Promise<Decoded> {
  const layout = readTiff(bytes, layoutOf);
  const { size, tile, extras, channels, photometric } = layout;
  checkPixelCount(size, options.limits);
  if (tile.width * tile.height > USUAL_TILE) checkPixelCount(tile, options.limits);

  // Without the tag, a channel beyond the colours is alpha.
  const hasUntaggedAlpha = extras.length === 0 && channels > (COLOUR_CHANNELS[photometric] ?? 3);
  const alpha = hasUntaggedAlpha ? 0 : extras.findIndex((kind) => kind !== UNSPECIFIED);
  // libvips refuses planes in tiles, and garbles grey ones in strips.
  const isGrey = COLOUR_CHANNELS[photometric] === 1;
  const needsPlanes = layout.hasPlanes && channels > 1 && (layout.isTiled || isGrey);
  const { samples, warnings } = await (needsPlanes
    ? readPlanes(bytes, layout, alpha, options.signal)
    : readPixels(bytes, layout, alpha));
  if (extras[alpha] === PREMULTIPLIED) divideByAlpha(samples);
  if (layout.isPreview) warnings.push(PREVIEW);
  return { raster: await rasterOf(samples), warnings };
}
