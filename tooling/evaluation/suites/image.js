import sharp from 'sharp';
import { jpeg, picturesOf, pixelsOf, TEST_PICTURES, WALLPAPERS } from '../pictures.js';
import { ORIGINAL, sampleOf, seeded } from '../samples.js';
import { DRAWINGS } from './drawings.js';

const resized =
  (factor) =>
  (image, { width }) =>
    jpeg(image.resize(Math.round(factor * width)));
const bordered = (background) => (image) =>
  jpeg(image.extend({ top: 30, bottom: 30, left: 30, right: 30, background }));
const cropped =
  (share) =>
  (image, { width, height }) => {
    const [left, top] = [width, height].map((side) => Math.round((side * share) / 2));
    return jpeg(image.extract({ left, top, width: width - 2 * left, height: height - 2 * top }));
  };

const CHANGES = {
  'JPEG, quality 75': (image) => jpeg(image, 75),
  'JPEG, quality 50': (image) => jpeg(image, 50),
  'JPEG, quality 20': (image) => jpeg(image, 20),
  'WebP, quality 75': (image) => image.webp({ quality: 75, effort: 0 }),
  PNG: (image) => image.png({ compressionLevel: 0 }),
  'Resized to 150%': resized(1.5),
  'Resized to 50%': resized(0.5),
  'Resized to 25%': resized(0.25),
  'White border': bordered('#fff'),
  'Black border': bordered('#000'),
  'Brightened 10%': (image) => jpeg(image.linear(1.1)),
  'Brightened 30%': (image) => jpeg(image.linear(1.3)),
  'Cropped 2%': cropped(0.02),
  'Cropped 5%': cropped(0.05),
  'Cropped 10%': cropped(0.1),
  'Cropped 30%': cropped(0.3),
  'Rotated 5°': (image) => jpeg(image.rotate(5)),
  'Rotated 90°': (image) => jpeg(image.rotate(90)),
  Mirrored: (image) => jpeg(image.flop()),
};

const sample = async (work, change, image) => sampleOf(work, change, await image.toBuffer());

async function* versions(work, pixels) {
  yield sample({ work }, ORIGINAL, jpeg(pixels.open(), 95));
  for (const [change, make] of Object.entries(CHANGES))
    yield sample({ work }, change, make(pixels.open(), pixels));
}

/** Parts of a wallpaper stand in for more pictures. Many are only sky, blur or one soft edge. */
async function* tiles(family, pixels) {
  const [width, height] = [pixels.width >> 2, pixels.height >> 2];
  for (let at = 0; at < 16; at++) {
    const tile = pixels
      .open()
      .extract({ left: (at % 4) * width, top: (at >> 2) * height, width, height });
    yield sample(
      { work: `${family} ${at}`, family, set: 'Sixteenths of wallpapers' },
      ORIGINAL,
      jpeg(tile),
    );
  }
}

export async function* samples() {
  for (const [work, path] of picturesOf(WALLPAPERS)) {
    const large = await pixelsOf(sharp(path), 1280);
    yield* versions(work, await pixelsOf(large.open(), 512));
    yield* tiles(work, large);
  }
  for (const [work, path] of picturesOf(TEST_PICTURES))
    yield* versions(work, await pixelsOf(sharp(path), 512));
  for (const [set, draw] of Object.entries(DRAWINGS)) {
    for (let at = 0; at < 100; at++) {
      const work = `${set} ${at}`;
      yield sample({ work, set }, ORIGINAL, jpeg(sharp(Buffer.from(draw(seeded(work))))));
    }
  }
}
