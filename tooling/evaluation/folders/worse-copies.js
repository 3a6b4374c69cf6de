/** Pairs of copies of a photo. The first must stay, although the second often seems the better one. */
import sharp from 'sharp';
import { jpeg } from '../pictures.js';

const png = (image) => image.png({ compressionLevel: 1 });
const atQuality = (quality) => (image) => jpeg(image, quality);
const webp = (quality) => (image) => image.webp({ quality, effort: 1 });
const sized = (scale, save, kernel) => (image, width) =>
  save(image.resize(Math.round(scale * width), null, { kernel }));

/** Each step reads what the last has saved. */
async function through(steps, { open, width }) {
  let image = steps[0](open(), width);
  for (const step of steps.slice(1)) image = step(sharp(await image.toBuffer()), width);
  return image;
}

const pair = (first, second) => (pixels) =>
  Promise.all([first, second].map((steps) => through(steps, pixels)));
const madeFrom = (first, ...more) => pair([first], [first, ...more]);

export const WORSE = {
  'JPEG 60 of JPEG 90': madeFrom(atQuality(90), atQuality(60)),
  'JPEG 80 of PNG': madeFrom(png, atQuality(80)),
  'JPEG 75 of WebP 90': madeFrom(webp(90), atQuality(75)),
  'WebP 60 of WebP 90': madeFrom(webp(90), webp(60)),
  'PNG of half the size': madeFrom(png, sized(0.5, png)),
  'JPEG 95 of half the size, of JPEG 75': madeFrom(atQuality(75), sized(0.5, atQuality(95))),
  'PNG with a palette': madeFrom(png, (image) => image.png({ palette: true, effort: 1 })),
  'PNG of JPEG 85': madeFrom(atQuality(85), png),
  'PNG of WebP 75': madeFrom(webp(75), png),
  'JPEG 95 of JPEG 60': madeFrom(atQuality(60), atQuality(95)),
  'JPEG 85 of JPEG 80': madeFrom(atQuality(80), atQuality(85)),
  'JPEG 95 of WebP 75': madeFrom(webp(75), atQuality(95)),
  'WebP 90 of JPEG 50': madeFrom(atQuality(50), webp(90)),
  'PNG of WebP 75 of JPEG 75': madeFrom(atQuality(75), webp(75), png),
  'PNG of JPEG 50, beside JPEG 90': pair([atQuality(90)], [atQuality(50), png]),
  'JPEG 40, beside JPEG 95 at 90% of the size': pair([sized(0.9, atQuality(95))], [atQuality(40)]),
  'JPEG 85 enlarged to 200% as JPEG 95': madeFrom(atQuality(85), sized(2, atQuality(95))),
  'JPEG 85 enlarged to 130% as PNG': madeFrom(atQuality(85), sized(1.3, png, 'linear')),
  'JPEG 85 enlarged and sharpened': madeFrom(atQuality(85), (image, width) =>
    jpeg(image.resize(2 * width).sharpen(), 92),
  ),
  'PNG enlarged to 200%': madeFrom(png, sized(2, png)),
  'WebP 80 enlarged to 150% as JPEG 85': madeFrom(webp(80), sized(1.5, jpeg)),
  'Reduced to 50% and enlarged as PNG': madeFrom(atQuality(90), sized(0.5, png), sized(1.2, png)),
};
