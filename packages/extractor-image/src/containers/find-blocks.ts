import { skipped } from '../errors.ts';
import type { Blocks } from './blocks.ts';
import { gifBlocks } from './gif.ts';
import { heifBlocks } from './heif.ts';
import { jp2Blocks } from './jp2.ts';
import { jpegBlocks } from './jpeg.ts';
import { jxlBlocks } from './jxl.ts';
import { pngBlocks } from './png.ts';
import { psdBlocks } from './psd.ts';
import { tiffBlocks } from './tiff.ts';
import { webpBlocks } from './webp.ts';

type Finder = (bytes: Uint8Array, mediaType: string) => Blocks | Promise<Blocks>;

const FINDERS: Record<string, Finder> = {
  'image/jpeg': jpegBlocks,
  'image/png': pngBlocks,
  'image/gif': gifBlocks,
  'image/webp': webpBlocks,
  'image/tiff': tiffBlocks,
  'image/vnd.adobe.photoshop': psdBlocks,
  'image/avif': heifBlocks,
  'image/heic': heifBlocks,
  'image/jp2': jp2Blocks,
  'image/jxl': jxlBlocks,
};

/** Never throws, since bad metadata must not cost the pixels. */
export async function findBlocks(bytes: Uint8Array, mediaType: string): Promise<Blocks> {
  try {
    return (await FINDERS[mediaType]?.(bytes, mediaType)) ?? {};
  } catch (cause) {
    return { warnings: [skipped('metadata', cause)] };
  }
}
