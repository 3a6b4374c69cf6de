import type { Raster, ThumbnailOptions } from '@iscc-kit/registry';
import { sizeWithin, upright } from '../thumbnail.ts';
import { loadSharp } from './sharp.ts';

export async function thumbnail(
  raster: Raster,
  { side, quality }: ThumbnailOptions,
): Promise<Uint8Array> {
  const sharp = await loadSharp();
  const open = ({ data, width, height, channels }: Raster) =>
    sharp(data, { raw: { width, height, channels }, limitInputPixels: false });
  const size = sizeWithin(raster, side);
  const { data, info } = await open(raster)
    .resize({ ...size, fit: 'fill' })
    .raw()
    .toBuffer({ resolveWithObject: true });
  const small = upright({ ...raster, ...size, channels: info.channels, data });
  return open(small).webp({ quality, effort: 2 }).toBuffer();
}
