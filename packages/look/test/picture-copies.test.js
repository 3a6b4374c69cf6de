import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLooker } from '@iscc-kit/look';
import { repositoryRoot, seededBytes } from '@iscc-kit/testing';
import { createIscc, findPlugins } from 'iscc-kit';
import sharp from 'sharp';

const look = createLooker(createIscc({ plugins: await findPlugins() }));

const [WIDTH, HEIGHT] = [320, 240];
const grain = seededBytes('grain', WIDTH * HEIGHT);
const scene = await sharp(readFileSync(join(repositoryRoot, 'samples/harbour.png')))
  .resize(WIDTH, HEIGHT)
  .removeAlpha()
  .raw()
  .toBuffer();
const master = await sharp(
  scene.map((value, at) => 24 + 0.75 * value + (grain[Math.floor(at / 3)] % 17)),
  { raw: { width: WIDTH, height: HEIGHT, channels: 3 } },
)
  .png()
  .toBuffer();

const png = (image) => image.png();
const jpeg = (quality) => (image) => image.jpeg({ quality });
const webp = (quality) => (image) => image.webp({ quality });
const sized = (scale, save) => (image) => save(image.resize(scale * WIDTH));
const dated = (image) => image.withExif({ IFD2: { DateTimeOriginal: '2020:02:02 10:00:00' } });

/** Each step reads what the last has saved. */
async function made(steps) {
  let source = master;
  for (const step of steps) source = await step(sharp(source)).toBuffer();
  return { source };
}

/** The traits that each has over the other. */
async function traitsOf(a, b) {
  const { isSame, advantages, differences } = await look(await made(a), await made(b));
  if (!isSame) return differences.map(({ type }) => type).join();
  return [advantages.a, advantages.b].map((all) => all.map(({ trait }) => trait));
}

test.each([
  ['a JPEG of a PNG', [], [jpeg(80)], 'compression'],
  ['a coarser JPEG', [jpeg(92)], [jpeg(92), jpeg(60)], 'compression'],
  ['a finer JPEG of a JPEG', [jpeg(60)], [jpeg(60), jpeg(95)], 'compression'],
  ['a WebP of a JPEG', [jpeg(95)], [jpeg(95), webp(70)], 'compression'],
  ['a PNG of a JPEG', [jpeg(85)], [jpeg(85), png], 'compression'],
  ['a finer JPEG of a WebP', [webp(75)], [webp(75), jpeg(95)], 'compression'],
  ['a smaller JPEG', [jpeg(90)], [jpeg(90), sized(0.5, jpeg(85))], 'detail'],
  ['a smaller PNG', [], [sized(0.5, png)], 'detail'],
  ['the same JPEG without its date', [(image) => dated(image).jpeg()], [jpeg(80)], 'date'],
])('%s may go, in either order', async (_, kept, copy, trait) => {
  expect(await traitsOf(kept, copy)).toEqual([[trait], []]);
  expect(await traitsOf(copy, kept)).toEqual([[], [trait]]);
});

test.each([
  ['a slightly finer JPEG of it', [jpeg(80)], [jpeg(80), jpeg(85)]],
  ['a fine WebP of it', [jpeg(50)], [jpeg(50), webp(92)]],
  ['a PNG of a coarser JPEG', [jpeg(90)], [jpeg(50), png]],
  ['an enlargement', [jpeg(85)], [jpeg(85), sized(2, jpeg(95))]],
  ['a lossless enlargement', [], [sized(1.5, png)]],
  ['a larger but coarse JPEG', [sized(0.9, jpeg(95))], [jpeg(40)]],
  ['a better picture without its date', [(image) => dated(image).jpeg()], []],
  ['an export with 8 bits', [(image) => image.toColourspace('rgb16').png()], []],
])('a picture stays beside %s', async (_, kept, other) => {
  const [own] = await traitsOf(kept, other);
  expect(own).toEqual(expect.arrayContaining([expect.any(String)]));
});

test('two lossless files with equal pixels are a true tie', async () => {
  expect(await traitsOf([], [(image) => image.webp({ lossless: true })])).toEqual([[], []]);
});

test('a page is confirmed only at a size that shows its print', async () => {
  const marks = seededBytes('print', 800 * 600);
  const isInk = (at) => Math.floor(at / 800) % 60 < 9 && at % 3 === 0 && marks[at] % 4 > 0;
  const raw = { width: 800, height: 600, channels: 1 };
  const page = () => sharp(Buffer.from(marks.map((_, at) => (isInk(at) ? 0 : 255))), { raw }).png();
  const reduced = (width) => (image) => image.resize(width, null, { kernel: 'mitchell' }).png();
  expect(await traitsOf([page], [page, (image) => image.tiff({ compression: 'lzw' })])).toEqual([
    [],
    [],
  ]);
  expect(await traitsOf([page], [page, reduced(200)])).toBe('unchecked');
});
