/** What people do to a picture. Each change takes its pixels and a source of chance, and gives an image to save. */
import sharp from 'sharp';
import { jpeg } from '../pictures.js';
import { times } from '../samples.js';
import { box, colour, svg } from '../suites/drawings.js';

export const between = ({ random }, least, most) => least + (most - least) * random();
export const words = (x, y, size, fill, text, more = '') =>
  `<text x="${x}" y="${y}" font-size="${size}" fill="${fill}" font-family="DejaVu Sans" ${more}>${text}</text>`;
export const overlaid = (image, { width, height }, body) =>
  image.composite([{ input: Buffer.from(svg(width, height, body)) }]).removeAlpha();

const resized =
  (kernel, least, most = least) =>
  ({ open, width }, chance) =>
    jpeg(open().resize(Math.round(between(chance, least, most) * width), null, { kernel }));

/** These leave the content as it is. */
export const COPIES = {
  'JPEG, quality 75': ({ open }) => jpeg(open(), 75),
  'JPEG, quality 50': ({ open }) => jpeg(open(), 50),
  'WebP, quality 75': ({ open }) => open().webp({ quality: 75, effort: 1 }),
  'AVIF, quality 50': ({ open }) => open().avif({ quality: 50, effort: 0 }),
  PNG: ({ open }) => open().png({ compressionLevel: 1 }),
  'Resized to 150%, cubic': resized('cubic', 1.5),
  'Resized to 50–95%, linear': resized('linear', 0.5, 0.95),
  'Resized to 30–70%, Mitchell': resized('mitchell', 0.3, 0.7),
  'Resized to 25%, Lanczos': resized('lanczos3', 0.25),
};

function centre({ open, width, height }, across, down = across) {
  const [left, top] = [width * (1 - across), height * (1 - down)].map((cut) => Math.round(cut / 2));
  return jpeg(open().extract({ left, top, width: width - 2 * left, height: height - 2 * top }));
}

const CAPTIONS = ['Summer at the lake', 'When Monday comes again', 'Photo: city archive, 1998'];

/** A bar with a line of text. */
function caption(width, top, height, chance, opacity = 1) {
  const [ground, ink] = chance.pick([
    ['0,0,0', '#fff'],
    ['255,255,255', '#000'],
  ]);
  const size = Math.min(0.45 * height, width / 18);
  const text = chance.pick(CAPTIONS);
  return [
    box(0, top, width, height, `rgba(${ground},${opacity})`),
    words(width / 2, top + height / 2 + size / 3, size, ink, text, 'text-anchor="middle"'),
  ];
}

async function placed(image, left, top, drawing) {
  const input = await image.png({ compressionLevel: 0 }).toBuffer();
  return jpeg(sharp(Buffer.from(drawing)).composite([{ input, left, top }]));
}

function withBar({ open, width, height }, chance) {
  const bar = Math.round(height * between(chance, 0.08, 0.25));
  const isAbove = chance.below(3) === 0;
  const drawing = svg(width, height + bar, caption(width, isAbove ? 0 : height, bar, chance));
  return placed(open(), 0, isAbove ? bar : 0, drawing);
}

const underBar = (opacity) => (pixels, chance) => {
  const { open, width, height } = pixels;
  const bar = Math.round(height * between(chance, 0.08, 0.18));
  return jpeg(overlaid(open(), pixels, caption(width, height - bar, bar, chance, opacity)));
};

/** A gallery or a feed, light or dark, with or without margins. */
function onPhone({ open, width, height }, chance) {
  const [ground, ink, bar] = chance.pick([
    ['#000', '#fff', '#000'],
    ['#fff', '#222', '#f4f4f4'],
    ['#15202b', '#eee', colour(chance.below(360), 35)],
  ]);
  const scale = Math.min(chance.pick([540, 540, 500]) / width, 760 / height);
  const [across, down] = [width, height].map((side) => Math.round(scale * side));
  const top = Math.round(between(chance, 150, 1000 - down));
  const drawing = svg(540, 1170, [
    box(0, 0, 540, 1170, ground),
    box(0, 0, 540, 120, bar),
    words(24, 34, 20, ink, `${chance.below(24)}:41`),
    box(470, 18, 44, 18, ink),
    words(24, 96, 26, ink, '‹  Photos'),
    words(20, top + down + 40, 20, ink, chance.pick(CAPTIONS)),
    times(4, (at) => `<circle cx="${90 + 120 * at}" cy="1110" r="18" fill="${ink}"/>`),
  ]);
  return placed(open().resize(across, down), (540 - across) >> 1, top, drawing);
}

/** These make another picture of the same scene. */
export const EDITS = {
  Mirrored: ({ open }) => jpeg(open().flop()),
  'Turned, or mirrored and turned': ({ open }, { pick }) =>
    jpeg(
      open()
        .flop(pick([false, true]))
        .rotate(pick([90, 180, 270])),
    ),
  'Cropped 3–25% of each side': (pixels, chance) => centre(pixels, between(chance, 0.75, 0.97)),
  'Cropped 5–25% of the area': (pixels, chance) =>
    centre(pixels, Math.sqrt(between(chance, 0.75, 0.95))),
  'Cropped to a square': (pixels) => {
    const { width, height } = pixels;
    const side = Math.min(width, height);
    return width === height ? undefined : centre(pixels, side / width, side / height);
  },
  'Caption bar added': withBar,
  'Caption bar laid over': underBar(1),
  'Translucent caption bar laid over': underBar(0.6),
  'Phone screenshot': onPhone,
};
