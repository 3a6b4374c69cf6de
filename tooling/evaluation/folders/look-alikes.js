/** Pairs of files that look alike and say something else. Each maker gives the two, as images or as text. */
import sharp from 'sharp';
import { jpeg } from '../pictures.js';
import { times } from '../samples.js';
import { box, colour, svg } from '../suites/drawings.js';
import { between, overlaid, words } from './changes.js';

const drawn = (...drawing) => sharp(Buffer.from(svg(...drawing))).removeAlpha();
const png = (image) => image.png({ compressionLevel: 1 });

/** Two amounts that differ in one digit, of the pairs whose shapes are nearest. */
function amounts({ below, pick }) {
  const [euros, cents] = [10 + below(90), below(10)];
  return [...pick(['38', '56', '08', '17', '68', '89'])].map(
    (digit) => `${euros}${digit}.${cents}0`,
  );
}

const TERMS = [
  'This amount will be collected from your account on the fifteenth day.',
  'Readings are taken at the street meter once a month, or estimated.',
  'To report a leak or a burst pipe, call the number on the back page.',
  'Keep this bill as proof of your address, and quote it in any letter.',
];
const billOf = (account, amount) => [
  `Water bill, account ${account}`,
  `Amount due: ${amount}`,
  ...times(12, (at) => TERMS[(account + at * at) % 4]),
];

const bills = (make) => (chance) => {
  const [account, style] = [1000 + chance.below(9000), chance.random()];
  return amounts(chance).map((amount) => make(billOf(account, amount), style));
};

const page = (lines, style, paper, ink) => [
  box(0, 0, 850, 1100, paper),
  lines.map((line, at) => words(70, 90 + 200 * style + 26 * at, 12 + 5 * style, ink, line)),
];

function screenshots(width, height, size, chance) {
  const [ground, ink] = chance.pick([
    ['#fff', '#222'],
    ['#fff', '#999'],
    ['#1e1e1e', '#bbb'],
  ]);
  const common = [
    box(0, 0, width, height, ground),
    box(0, 0, width, height / 12, colour(chance.below(360), 40)),
    box(0, height * between(chance, 0.7, 0.9), width * chance.random(), height / 14, '#3a6'),
    times(14, (at) => words(width / 12, height / 4 + 2 * size * at, size, ink, chance.pick(TERMS))),
  ];
  const texts = chance.pick([amounts(chance), ['on', 'no'], ['Paid', 'Paid?'], ['May', 'Mar']]);
  return texts.map((text) =>
    png(drawn(width, height, [...common, words(width / 2, height / 6, size, ink, text)])),
  );
}

export const DRAWN = {
  'Bills as text, one digit': bills((lines) => lines.join('\n')),
  'Bills as pictures, one digit': bills((lines, style) =>
    png(drawn(850, 1100, page(lines, style, '#fff', '#000'))),
  ),
  'Scanned bills, one digit': bills((lines, style) => {
    const body = page(lines, style, '#f2efe6', '#333').flat().join('');
    const skewed = `<g transform="rotate(${style - 0.5})">${body}</g>`;
    return jpeg(drawn(850, 1100, [box(0, 0, 850, 1100, '#f2efe6'), skewed]).blur(0.6), 70);
  }),
  'Phone screenshots, one word or digit': (chance) => screenshots(750, 1624, 20, chance),
  '4K screenshots, one word or digit': (chance) => screenshots(3840, 2160, 13, chance),
};

const PAGES = Object.entries(DRAWN).filter(([title]) => !title.startsWith('Bills as text'));

const reduced = (scale) => async (chance) => {
  const [one, other] = chance.pick(PAGES)[1](chance);
  const image = sharp(await other.toBuffer());
  const { width } = await image.metadata();
  return [one, chance.pick([png, jpeg])(image.resize(Math.round(scale * width)))];
};

/** A page or a screen, and a smaller one that says something else. */
export const REDUCED = Object.fromEntries(
  [70, 50, 35, 25].map((size) => [`Bills and screenshots, one at ${size}%`, reduced(size / 100)]),
);

/** Each takes the path of an icon. */
export const ICONS = {
  'Icons, another badge': (path, { pick }) => {
    const side = pick([32, 48, 128]);
    const badge = (fill) => `<circle cx="75%" cy="75%" r="9%" fill="${fill}"/>`;
    return ['#d33', '#292'].map((fill) =>
      png(
        sharp(path)
          .resize(side, side)
          .composite([{ input: Buffer.from(svg(side, side, [badge(fill)])) }]),
      ),
    );
  },
  'Icons, another colour': (path) => [png(sharp(path)), png(sharp(path).tint('#c84'))],
};

/** Each takes the pixels of a photo. */
export const PHOTOS = {
  'Bursts, the camera moved 1–3 pixels': ({ open, width, height }, { below }) =>
    [0, 1 + below(3)].map((left) =>
      jpeg(open().extract({ left, top: left >> 1, width: width - 4, height: height - 4 }), 90),
    ),
  'Bursts, something small moved': (pixels, chance) => {
    const [x, y] = [pixels.width, pixels.height].map((side) => side * between(chance, 0.2, 0.8));
    return [x, x + 3].map((left) =>
      jpeg(
        overlaid(pixels.open(), pixels, [
          box(left, y, 5, 5, '#dcb'),
          box(left, y + 5, 5, 8, '#335'),
        ]),
      ),
    );
  },
  'Small watermarks': (pixels) => {
    const mark = (shift, fill) =>
      words(
        pixels.width - 70 + shift,
        pixels.height - 12 + shift,
        12,
        fill,
        '© studio',
        'opacity="0.5"',
      );
    return [
      jpeg(pixels.open()),
      jpeg(overlaid(pixels.open(), pixels, [mark(1, '#000'), mark(0, '#fff')])),
    ];
  },
  'Grey copies of colour pictures': async ({ open }) => {
    const data = await open().resize(32).raw().toBuffer();
    const isColoured = data.some((value, at) => at % 3 > 0 && Math.abs(value - data[at - 1]) > 16);
    return isColoured ? [jpeg(open()), jpeg(open().greyscale())] : [];
  },
  'Stretched by 3%': ({ open, width, height }) => [
    jpeg(open()),
    jpeg(open().resize(Math.round(1.03 * width), height, { fit: 'fill' })),
  ],
};
