import sharp from 'sharp';
import { encodeTiles, gridHeic } from '../../packages/extractor-image/test/heic-grid.js';
import { photo } from './inputs.js';

export const [WIDTH, HEIGHT] = [4032, 3024];
const [TILE, COLUMNS, ROWS] = [512, 8, 6];

/** A HEIC of about 1.5 MB in 48 tiles, as a phone's is. It takes ffmpeg. */
export async function phonePhoto() {
  const raw = { width: COLUMNS * TILE, height: ROWS * TILE, channels: 3 };
  const pixels = await sharp(await photo('heic', raw.width, raw.height))
    .raw()
    .toBuffer();
  const frames = [];
  for (let top = 0; top < raw.height; top += TILE) {
    for (let left = 0; left < raw.width; left += TILE) {
      const area = { left, top, width: TILE, height: TILE };
      frames.push(await sharp(pixels, { raw }).extract(area).toBuffer());
    }
  }
  const flags = '-pix_fmt yuvj420p -preset veryfast -qp 26';
  return gridHeic(encodeTiles(Buffer.concat(frames), [TILE, TILE], flags), [WIDTH, HEIGHT]);
}
