/** What an image holds that a copy with the same look may lack. */
import type { Raster, Traits } from '@iscc-kit/registry';
import { PNM_TYPES } from '../containers/pnm.ts';
import { damaged } from '../errors.ts';
import { ICO, SVG } from '../signatures.ts';
import { joinFields, type Field, type Inventory } from './fields.ts';
import { bmpInventory, gifInventory, icoInventory, lossless, pnmInventory } from './formats.ts';
import { psdInventory, tiffInventory, webpInventory } from './formats.ts';
import { heifInventory } from './heif.ts';
import { jp2Inventory, jxlInventory } from './jpeg-boxes.ts';
import { jpegInventory } from './jpeg.ts';
import { pngInventory } from './png.ts';
import { PCX } from '../containers/pcx.ts';
import { TGA } from '../containers/tga.ts';

type Reader = (bytes: Uint8Array, raster: Raster) => Inventory | Promise<Inventory>;

const READERS: Record<string, Reader> = {
  'image/jpeg': jpegInventory,
  'image/png': pngInventory,
  'image/gif': gifInventory,
  'image/webp': webpInventory,
  'image/tiff': tiffInventory,
  'image/bmp': bmpInventory,
  'image/avif': heifInventory,
  'image/heic': heifInventory,
  'image/jp2': jp2Inventory,
  'image/j2c': jp2Inventory,
  'image/jxl': jxlInventory,
  'image/vnd.adobe.photoshop': psdInventory,
  [ICO]: icoInventory,
  // Their headers and ends aren't taken apart, so no other file can replace one.
  [PCX]: (bytes) => ({ ...lossless('pcx'), fields: [['its own bytes', bytes]] }),
  [TGA]: (bytes) => ({ ...lossless('tga'), fields: [['its own bytes', bytes]] }),
  // All of its source is an extra.
  [SVG]: () => lossless('svg'),
  ...Object.fromEntries(PNM_TYPES.map((type) => [type, pnmInventory])),
};

const RASTER_DEPTH = 8;
const PALETTE_SIZE = 256;
/** A lossy codec may tint a grey picture by this many levels. */
const FAINT_TINT = 4;

function hasTransparency({ channels, data }: Raster): boolean {
  if (channels % 2 === 1) return false;
  for (let at = channels - 1; at < data.length; at += channels) if (data[at]! < 255) return true;
  return false;
}

/** What the pixels use, whatever their format could hold. */
function coloursOf({ channels, data }: Raster): Record<string, number> {
  const seen = new Set<number>();
  let isTinted = false;
  for (let at = 0, last = -1; channels >= 3 && at < data.length; at += channels) {
    const colour = (data[at]! << 16) | (data[at + 1]! << 8) | data[at + 2]!;
    if (colour === last) continue;
    last = colour;
    isTinted ||=
      Math.abs(data[at]! - data[at + 1]!) > FAINT_TINT ||
      Math.abs(data[at + 2]! - data[at + 1]!) > FAINT_TINT;
    if (seen.size <= PALETTE_SIZE) seen.add(colour);
    else if (isTinted) break;
  }
  if (!isTinted) return {};
  return { colour: 1, ...(seen.size > PALETTE_SIZE && { [`over ${PALETTE_SIZE} colours`]: 1 }) };
}

export async function traitsOf(
  bytes: Uint8Array,
  mediaType: string,
  raster: Raster,
): Promise<Traits> {
  const read = async () => READERS[mediaType]!(bytes, raster);
  const { coding, depth = RASTER_DEPTH, fields } = await read().catch(damaged);
  // The look can't see the low bits, so only equal bytes show that they are equal.
  const unseen: Field[] = depth > RASTER_DEPTH ? [['finest levels', bytes]] : [];
  return {
    coding,
    amounts: {
      'bits a sample': Math.max(depth, RASTER_DEPTH),
      ...coloursOf(raster),
      ...(hasTransparency(raster) && { transparency: 1 }),
    },
    fields: joinFields([...fields, ...unseen]),
  };
}
