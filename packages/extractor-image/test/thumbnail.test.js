import extractor from '@iscc-kit/extractor-image';
import sharp from 'sharp';
import { judge, slopeOf, SLOPES, within32 } from './thumbnails.js';

test.each(SLOPES)(
  'a thumbnail of %i channels is upright at orientation %i',
  async (channels, turn) => {
    const raster = slopeOf(channels, turn);
    const bytes = await extractor.thumbnail(raster, { side: 32, quality: 90 });
    expect(await judge(bytes, raster)).toEqual(within32(turn));
  },
);

test.each([
  [5, 3, { width: 5, height: 3 }],
  [70_000, 1, { width: 128, height: 1 }],
])('%i×%i pixels become %j', async (width, height, size) => {
  const raster = { width, height, channels: 1, data: new Uint8Array(width * height) };
  const bytes = await extractor.thumbnail(raster, { side: 128, quality: 30 });
  expect(await sharp(bytes).metadata()).toMatchObject(size);
});
