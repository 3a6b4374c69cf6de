/** What people make of another's picture. Each use takes the pixels of a work and of others, and gives an image to save. */
import sharp from 'sharp';
import { between, words } from '../folders/changes.js';
import { jpeg } from '../pictures.js';
import { times } from '../samples.js';
import { box, colour, svg } from '../suites/drawings.js';

const PLACED_SIDE = 400;

/** From anywhere, and then at a size for the web. */
function crop({ open, width, height }, across, down, chance) {
  const size = { width: Math.round(across * width), height: Math.round(down * height) };
  const [left, top] = [width - size.width, height - size.height].map((room) =>
    chance.below(room + 1),
  );
  const side = Math.round(between(chance, 400, 1200));
  return open()
    .extract({ left, top, ...size })
    .resize(side, side, { fit: 'inside', withoutEnlargement: true });
}

function square(pixels, chance) {
  const side = Math.min(pixels.width, pixels.height);
  return crop(pixels, side / pixels.width, side / pixels.height, chance);
}

/** Lines of real prose. `chance.prose` has the words. */
function lines(left, top, width, count, size, chance, ink = '#222') {
  let at = chance.below(chance.prose.length - 3000);
  return times(count, (line) => {
    const room = (chance.below(6) ? 1 : chance.random()) * (width / size / 0.56);
    let text = '';
    while (text.length + chance.prose[at].length < room) text += `${chance.prose[at++]} `;
    return words(left, top + 1.5 * size * (line + 1), size, ink, text);
  });
}

/** The window of one program: its frame, tools and side bar are always the same. */
function program(width, height, chance, [bar, side] = [96, 220]) {
  const frame = { ...chance, below: (count) => count >> 1 };
  return [
    box(0, 0, width, height, '#fff'),
    box(0, 0, width, bar, '#246'),
    box(0, bar, side, height, '#dde'),
    words(16, 28, 16, '#fff', 'File   Edit   View   Insert   Format   Tools   Window   Help'),
    times(14, (at) => [
      `<circle cx="${36 + 52 * at}" cy="66" r="${12 + (at % 3) * 3}" fill="${colour(47 * at, 75)}"/>`,
      words(29 + 52 * at, 73, 20, '#000', 'BIUSPXCVZRFHLM'[at]),
    ]).flat(),
    lines(14, bar + 10, side - 20, 18, 14, frame),
  ];
}

async function withPictures(drawing, pictures) {
  const layers = [];
  for (const { pixels, left, top, isMirrored = false } of pictures) {
    const small = pixels
      .open()
      .flop(isMirrored)
      .resize(PLACED_SIDE, PLACED_SIDE, { fit: 'inside' });
    layers.push({ input: await small.png({ compressionLevel: 0 }).toBuffer(), left, top });
  }
  const whole = sharp(Buffer.from(drawing)).composite(layers).png({ compressionLevel: 0 });
  return sharp(await whole.toBuffer()).removeAlpha();
}

async function screenshot([pixels, other], chance, isMirrored) {
  const [left, top] = [250 + chance.below(300), 120 + chance.below(80)];
  const drawing = svg(1920, 1080, [
    ...program(1920, 1080, chance),
    lines(left + 430, top, 800, 18, 15, chance),
    lines(left, top + 440, 780, 18, 15, chance),
  ]);
  const image = await withPictures(drawing, [
    { pixels, left, top, isMirrored },
    { pixels: other, left: left + 820, top: top + 450 },
  ]);
  return image.png({ compressionLevel: 1 });
}

async function collage(pictures, chance, isMirrored) {
  const first = chance.below(6);
  const placed = pictures.map((pixels, at) => ({
    pixels,
    left: 10 + 415 * ((first + at) % 3) + chance.below(10),
    top: 10 + 415 * (Math.floor((first + at) / 3) % 2) + chance.below(10),
    isMirrored: isMirrored && at === 0,
  }));
  const ground = box(0, 0, 1260, 850, colour(chance.below(360), 10 + chance.below(85)));
  return jpeg(await withPictures(svg(1260, 850, [ground]), placed), 80);
}

/** Grey, askew by up to a degree, soft and noisy. */
async function scanned(image, { random }) {
  const askew = image.rotate(2 * random() - 1, { background: '#eee' }).blur(0.7);
  const { data, info } = await askew.greyscale().raw().toBuffer({ resolveWithObject: true });
  const faded = data.map((grey) => 20 + 0.85 * grey + 12 * (random() - 0.5));
  return jpeg(sharp(faded, { raw: info }), 70);
}

/** A4 at 150 dots an inch. */
async function page(pictures, chance, isMirrored) {
  const before = 2 + chance.below(25);
  const gap = pictures.length > 0 ? 14 : 1;
  const drawing = svg(1240, 1754, [
    box(0, 0, 1240, 1754, '#fff'),
    words(140, 90, 20, '#222', 'Annual report of the society'),
    box(140, 104, 960, 2, '#222'),
    lines(140, 130, 960, before, 21, chance),
    lines(140, 130 + 31.5 * (before + gap), 960, 46 - before - gap, 21, chance),
  ]);
  const [left, top] = [140 + chance.below(560), Math.round(160 + 31.5 * before)];
  const placed = pictures.map((pixels) => ({ pixels, left, top, isMirrored }));
  return scanned(await withPictures(drawing, placed), chance);
}

const cropped = (make) => [1, ([pixels], chance) => jpeg(make(pixels, chance), 75)];
const mirrored = (make) => (pictures, chance) => make(pictures, chance, true);

/** For each use, how many works it shows, and its maker. The first work is the one to find. */
export const USES = {
  'Any crop to 70–100% of each side': cropped((pixels, chance) =>
    crop(pixels, between(chance, 0.7, 1), between(chance, 0.7, 1), chance),
  ),
  'Any crop to 70% of each side': cropped((pixels, chance) => crop(pixels, 0.7, 0.7, chance)),
  'The same, mirrored': cropped((pixels, chance) => crop(pixels, 0.7, 0.7, chance).flop()),
  'Any square': cropped(square),
  'Any crop to half of each side': cropped((pixels, chance) => crop(pixels, 0.5, 0.5, chance)),
  'In a screenshot': [2, screenshot],
  'In a screenshot, mirrored': [2, mirrored(screenshot)],
  'In a collage of six': [6, collage],
  'In a collage of six, mirrored': [6, mirrored(collage)],
  'In a scanned page': [1, page],
  'In a scanned page, mirrored': [1, mirrored(page)],
};

/** Pictures of which any two have much in common, and are different works. */
export const CROWDS = {
  'Screenshots of one program': (chance) => {
    const text = lines(250, 110, 990, 6 + chance.below(24), 15, chance);
    const drawing = svg(1280, 800, [...program(1280, 800, chance), text]);
    return sharp(Buffer.from(drawing)).removeAlpha().png({ compressionLevel: 1 });
  },
  'Scanned pages of text': (chance) => page([], chance),
};
