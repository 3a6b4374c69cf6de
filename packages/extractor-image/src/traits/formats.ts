/** The formats that take few lines. */
import type { Raster } from '@iscc-kit/registry';
import { concat, latin1, startsWith, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { FILE_HEADER_BYTES, readBitmap } from '../containers/bmp.ts';
import { gifBlocks } from '../containers/gif.ts';
import { readPnmHeader, sampleBytes } from '../containers/pnm.ts';
import { readPsdHeader } from '../containers/psd.ts';
import { readTiff, TAGS } from '../containers/tiff.ts';
import { webpChunksOf } from '../containers/webp.ts';
import { gifPartsOf } from '../decoders/gif.ts';
import { findPicture } from '../decoders/ico.ts';
import { layerSectionOf } from '../extras/layers.ts';
import { exifFields, photoshopFields } from './exif.ts';
import { CHANNELS, CMYK, commentFields, CREDENTIALS, OTHER, PROFILE } from './fields.ts';
import { trailerFields, unlessBlank, type Field, type Inventory } from './fields.ts';
import { pngInventory } from './png.ts';
import { profileFields } from './profile.ts';
import { xmpFields } from './xmp.ts';

export const lossless = (codec: string, fields: Field[] = [], depth?: number): Inventory => ({
  coding: { codec, lossless: true },
  depth,
  fields,
});

const alphaChannelsOf = ({ channels }: Raster) => 1 - (channels % 2);

export function webpInventory(bytes: Uint8Array): Inventory {
  const chunks = [...webpChunksOf(bytes)];
  const fields = chunks.flatMap(({ type, data }): Field[] => {
    if (/VP8[ LX]|ALPH|ANIM|ANMF/.test(type)) return [];
    if (type === 'EXIF') return exifFields(data);
    if (type === 'XMP ') return xmpFields(data);
    if (type === 'ICCP') return profileFields(data);
    return [[type === 'C2PA' ? CREDENTIALS : OTHER, data]];
  });
  fields.push(...trailerFields(bytes.subarray(8 + viewOf(bytes).getUint32(4, true))));
  return {
    coding: { codec: 'webp', lossless: chunks.every(({ type }) => type !== 'VP8 ') },
    fields,
  };
}

/** An extension has its label, and then pieces that each start with their length. */
function gifExtensionFields(extension: Uint8Array): Field[] {
  if (/^!\xff\v(?:NETSCAPE2\.0|ImageMagick.gamma=0\.4545)/s.test(latin1(extension, 0, 32)))
    return [];
  const [xmp] = gifBlocks(extension).xmp ?? [];
  if (xmp) return xmpFields(xmp);
  if (!startsWith(extension, '!\xfe')) return [[OTHER, extension]];
  const pieces: Uint8Array[] = [];
  for (let at = 2; extension[at]; at += 1 + extension[at]!)
    pieces.push(extension.subarray(at + 1, at + 1 + extension[at]!));
  return commentFields(concat(pieces));
}

export function gifInventory(bytes: Uint8Array): Inventory {
  const fields = [...gifPartsOf(bytes)].flatMap(({ kind, data }) => {
    if (kind === 'rest') return trailerFields(data);
    return kind === 'extension' ? gifExtensionFields(data) : [];
  });
  return lossless('gif', fields);
}

/** JPEG in two versions, and WebP. */
const LOSSY_TIFFS = [6, 7, 50_001];
/** The colour channels of grey in two versions, RGB, a palette and YCbCr. */
const TIFF_COLOURS: Record<number, number> = { 0: 1, 1: 1, 2: 3, 3: 1, 6: 3 };

export const tiffInventory = (bytes: Uint8Array, raster: Raster): Inventory =>
  readTiff(bytes, (directory) => {
    const number = (tag: number) => directory.numbers(tag)[0] ?? 1;
    const fields = exifFields(bytes);
    const colours = TIFF_COLOURS[number(TAGS.photometric)];
    if (!colours) fields.push([CMYK, bytes]);
    else if (number(TAGS.samplesPerPixel) > colours + alphaChannelsOf(raster))
      fields.push([CHANNELS, bytes]);
    const coding = { codec: 'tiff', lossless: !LOSSY_TIFFS.includes(number(TAGS.compression)) };
    return { coding, depth: number(TAGS.bitsPerSample), fields };
  });

/** The colour channels of a bitmap, grey, a palette and RGB. */
const PSD_COLOURS = [1, 1, 1, 3];

/** Even a lone layer counts, as it may be text, have a mask or reach beyond the canvas. */
export function psdInventory(bytes: Uint8Array, raster: Raster): Inventory {
  const [channels, depth, mode] = [12, 22, 24].map((at) => viewOf(bytes).getUint16(at));
  const fields = [
    ...photoshopFields(readPsdHeader(bytes).resources!),
    ...unlessBlank('layers', layerSectionOf(bytes)),
  ];
  const colours = PSD_COLOURS[mode!];
  if (!colours) fields.push([CMYK, bytes]);
  else if (channels! > colours + alphaChannelsOf(raster)) fields.push([CHANNELS, bytes]);
  return lossless('psd', fields, depth);
}

export function bmpInventory(bytes: Uint8Array): Inventory {
  const header = bytes.subarray(FILE_HEADER_BYTES);
  const view = viewOf(header);
  const fields = trailerFields(bytes.subarray(viewOf(bytes).getUint32(2, true) || bytes.length));
  // A long header names a colour space, backwards, and has its numbers or the place of its profile.
  const space = view.getUint32(0, true) >= 108 ? latin1(header, 56, 60) : 'BGRs';
  if (space === 'DEBM' && header.length >= 120) {
    const start = view.getUint32(112, true);
    fields.push(...profileFields(header.subarray(start, start + view.getUint32(116, true))));
  } else if (space !== 'BGRs' && space !== ' niW') {
    fields.push(...unlessBlank(PROFILE, header.subarray(56, 108)));
  }
  const depths = readBitmap(header).masks.map(
    (mask) => mask.toString(2).replaceAll('0', '').length,
  );
  return lossless('bmp', fields, Math.max(...depths));
}

export function pnmInventory(bytes: Uint8Array, raster: Raster): Inventory {
  const header = readPnmHeader(bytes)!;
  const { storage, start, maximum, channels } = header;
  const isText = storage === 'digits' || storage === 'numbers';
  const comments = latin1(bytes, 0, isText ? bytes.length : start).match(/(?<=#).*/g) ?? [];
  const fields = comments.flatMap((text) => commentFields(new TextEncoder().encode(text)));
  if (!isText) fields.push(...trailerFields(bytes.subarray(start + sampleBytes(header))));
  if (channels > raster.channels) fields.push([CHANNELS, bytes]);
  return lossless('netpbm', fields, storage === 'floats' ? 32 : maximum.toString(2).length);
}

/** Further sizes are extras. */
export async function icoInventory(bytes: Uint8Array): Promise<Inventory> {
  const picture = findPicture(bytes);
  return startsWith(picture, '\x89PNG') ? pngInventory(picture) : lossless('bmp');
}
