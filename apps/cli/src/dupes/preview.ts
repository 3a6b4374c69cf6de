/** What the extractors see in a file, made small. It runs in the pool. */
import type { Task } from '@iscc-kit/batch';
import type { Extraction, Raster, TextContent } from '@iscc-kit/registry';
import { withExtraction, type ReadOptions } from 'iscc-kit';

/** Upright. `url` is a data URL. */
export interface Thumbnail {
  url: string;
  width: number;
  height: number;
}

export interface Preview {
  thumbnail?: Thumbnail;
  text?: string;
}

const CHARACTERS = 400;

/** For each EXIF orientation: whether to mirror, then how far to turn clockwise. */
const TURNS = [
  [false, 0],
  [true, 0],
  [false, 180],
  [true, 180],
  [true, 270],
  [false, 90],
  [true, 90],
  [false, 270],
] as const;

async function thumbnailOf(raster: Raster, side: number): Promise<Thumbnail> {
  const { data: pixels, width, height, channels, orientation = 1 } = raster;
  const { default: sharp } = await import('sharp');
  const [mirror, angle] = TURNS[orientation - 1] ?? TURNS[0];
  // In two steps, since sharp has an order of its own for mirroring and turning.
  const small = await sharp(pixels, { raw: { width, height, channels }, limitInputPixels: false })
    .resize(side, side, { fit: 'inside', withoutEnlargement: true })
    .flop(mirror)
    .png({ compressionLevel: 0 })
    .toBuffer();
  const { data, info } = await sharp(small)
    .rotate(angle)
    .webp({ quality: 75, effort: 1 })
    .toBuffer({ resolveWithObject: true });
  const url = `data:image/webp;base64,${data.toString('base64')}`;
  return { url, width: info.width, height: info.height };
}

async function startOf({ text }: TextContent): Promise<string> {
  const decoder = new TextDecoder();
  let start = '';
  for await (const piece of typeof text === 'string' ? [text] : text) {
    start = (
      start + (typeof piece === 'string' ? piece : decoder.decode(piece, { stream: true }))
    ).trimStart();
    if (start.length > 4 * CHARACTERS) break;
  }
  return [...start.slice(0, 4 * CHARACTERS).replace(/\s+/g, ' ')].slice(0, CHARACTERS).join('');
}

async function previewOf({ content }: Extraction, side: number): Promise<Preview> {
  if (content?.mode === 'image') return { thumbnail: await thumbnailOf(content.raster, side) };
  return content?.mode === 'text' ? { text: await startOf(content) } : {};
}

/** `side` is the most pixels that a thumbnail has in width or height. */
export const previewTask: Task<ReadOptions & { side: number }, Preview> = {
  name: 'preview',
  run: (kit, source, { side, ...reading }) =>
    withExtraction(kit, source, reading, (extraction) => previewOf(extraction, side)),
};
