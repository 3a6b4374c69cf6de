/** Writes one half of the pictures as works, with their uses. */
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { jpeg, picturesOf, pixelsOf, TEST_PICTURES, WALLPAPERS } from '../pictures.js';
import { stretches } from '../prose.js';
import { seeded, times } from '../samples.js';
import { isHeldOut } from '../score.js';
import { CACHE } from '../sources.js';
import { CROWDS, USES } from './uses.js';

/** Of each crowd. */
const MEMBERS = 150;

/** Gives `{ works, queries }`. A work is `{ path, title }`, and a query has the works that it `shows` too. */
export async function writePictures({ tune, cached }) {
  const root = join(CACHE, `finds-${tune ? 'tuning' : 'held-out'}`);
  const index = join(root, 'index.json');
  if (cached && existsSync(index)) return JSON.parse(readFileSync(index, 'utf8'));
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root);
  const prose = stretches([3000]).flatMap(({ book, words }) => (book === 'jargon' ? words : []));
  const chanceFor = (seed) => ({ ...seeded(`${tune} ${seed}`), prose });
  async function save(name, image) {
    const { data, info } = await image.toBuffer({ resolveWithObject: true });
    const path = join(root, `${name.replaceAll(/\W+/g, '-')}.${info.format}`);
    writeFileSync(path, data);
    return path;
  }

  const photos = [];
  for (const [work, file] of [...picturesOf(WALLPAPERS), ...picturesOf(TEST_PICTURES)]) {
    if (isHeldOut({ work }) === tune) continue;
    const pixels = await pixelsOf(sharp(file), 1600);
    photos.push({ work, pixels, path: await save(work, jpeg(pixels.open(), 92)) });
  }
  const works = photos.map(({ path }) => ({ path, title: 'Photos' }));
  const queries = [];
  for (const [title, [count, make]] of Object.entries(USES)) {
    for (const [first, { work }] of photos.entries()) {
      const shown = times(count, (at) => photos[(first + 7 * at) % photos.length]);
      const pictures = shown.map(({ pixels }) => pixels);
      const path = await save(`${work} ${title}`, await make(pictures, chanceFor(title + work)));
      queries.push({ path, title, shows: shown.map((one) => one.path) });
    }
  }
  for (const [title, make] of Object.entries(CROWDS)) {
    for (let at = 0; at < MEMBERS; at++) {
      const chance = chanceFor(title + at);
      const path = await save(`${title} ${at}`, await make(chance));
      const smaller = jpeg(sharp(path).resize(600 + chance.below(640)), 75);
      works.push({ path, title });
      queries.push({ path: await save(`${title} ${at} copy`, smaller), title, shows: [path] });
    }
  }
  writeFileSync(index, JSON.stringify({ works, queries }));
  return { works, queries };
}
