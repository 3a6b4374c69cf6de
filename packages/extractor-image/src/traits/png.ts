import { latin1, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { blockIn, chunksOf, type Chunk } from '../containers/png.ts';
import { inflate } from '../containers/unpack.ts';
import { decodeText } from '../metadata/charsets.ts';
import { exifFields, photoshopFields } from './exif.ts';
import { commentFields, CREDENTIALS, iptcFields, OTHER, PROFILE, trailerFields } from './fields.ts';
import type { Field, Inventory } from './fields.ts';
import { profileFields } from './profile.ts';
import { xmpFields } from './xmp.ts';

const PALETTE = 3;
/** Pixels and frames, hints for showing and decoding them, and the save time. */
const HARMLESS_CHUNKS = /IHDR|PLTE|IDAT|IEND|acTL|fcTL|fdAT|sRGB|sBIT|bKGD|hIST|pHYs|iDOT|tIME/;
/** The program, and the times of the file that ImageMagick read. */
const HARMLESS_TEXTS = /^(?:Software|date:(?:create|modify|timestamp))$/;
/** What these chunks say for sRGB, in hundred thousandths. */
const SRGB: Record<string, number[]> = {
  gAMA: [45_455],
  cHRM: [31_270, 32_900, 64_000, 33_000, 30_000, 60_000, 15_000, 6000],
};

function textFields(keyword: string, data: Uint8Array): Field[] {
  const kind = keyword.replace('Raw profile type ', '');
  if (kind === 'exif') return exifFields(data);
  if (kind === 'xmp' || kind === 'XML:com.adobe.xmp') return xmpFields(data);
  if (kind === 'iptc' || kind === '8bim')
    return data[0] === 0x1c ? iptcFields(data) : photoshopFields(data);
  if (/^comment$/i.test(kind)) return commentFields(data);
  if (HARMLESS_TEXTS.test(kind)) return [];
  return [['text notes', `${keyword}\0${kind === keyword ? decodeText(data) : latin1(data)}`]];
}

async function chunkFields(chunk: Chunk, colourType: number | undefined): Promise<Field[]> {
  const { type, data, whole } = chunk;
  if (HARMLESS_CHUNKS.test(type)) return [];
  // Only a palette's transparency is in the raster.
  if (type === 'tRNS') return colourType === PALETTE ? [] : [['transparent colour', data]];
  if (type === 'iCCP') return profileFields(await inflate(data.subarray(data.indexOf(0) + 2)));
  const isSrgb = SRGB[type]?.every(
    (one, at) => Math.abs(viewOf(data).getUint32(4 * at) - one) < 50,
  );
  if (isSrgb) return [];
  if (type in SRGB || type === 'cICP') return [[PROFILE, whole]];
  const block = blockIn(chunk);
  if (block) return textFields(block.keyword, await block.unpack());
  return [[type === 'caBX' ? CREDENTIALS : OTHER, whole]];
}

/** Texts are unpacked until they come to this many bytes, and then count as they are stored. */
const MOST_UNPACKED = 2 ** 26;

export async function pngInventory(bytes: Uint8Array): Promise<Inventory> {
  const fields: Field[][] = [];
  let [end, unpacked] = [8, 0];
  for (const chunk of chunksOf(bytes)) {
    end += chunk.whole.length;
    const stored: Field[] = [[OTHER, chunk.whole]];
    const found =
      unpacked > MOST_UNPACKED ? stored : await chunkFields(chunk, bytes[25]).catch(() => stored);
    unpacked += found.reduce((sum, [, value]) => sum + value.length, 0);
    fields.push(found);
  }
  fields.push(trailerFields(bytes.subarray(end)));
  return { coding: { codec: 'png', lossless: true }, depth: bytes[24], fields: fields.flat() };
}
