/** Writes one half of the works as files: a folder for each change or kind of look-alike, and a file for each work. */
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import sharp from 'sharp';
import { jpeg, picturesOf, pixelsOf, TEST_PICTURES, WALLPAPERS } from '../pictures.js';
import { ORIGINAL, seeded, times } from '../samples.js';
import { isHeldOut } from '../score.js';
import { CACHE, filesOf } from '../sources.js';
import { COPIES, EDITS } from './changes.js';
import { DRAWN, ICONS, PHOTOS, REDUCED } from './look-alikes.js';
import { WORSE } from './worse-copies.js';

/** One work in so many is large enough for the look's second pass. */
const LARGE_EVERY = 10;

export const folderOf = (root, title) => join(root, title.replaceAll(/\W+/g, '-'));
export const workOf = (path) => basename(path).split('~')[0];

async function save(root, title, work, files) {
  mkdirSync(folderOf(root, title), { recursive: true });
  for (const [at, file] of files.entries()) {
    const { data, info } =
      typeof file === 'string'
        ? { data: file, info: { format: 'txt' } }
        : await file.toBuffer({ resolveWithObject: true });
    const name = `${work.replaceAll(/\W+/g, '-')}~${at}.${info.format.replace('heif', 'avif')}`;
    writeFileSync(join(folderOf(root, title), name), data);
  }
}

async function writePhoto(root, work, pixels) {
  await save(root, ORIGINAL, work, [jpeg(pixels.open(), 95)]);
  for (const [title, make] of Object.entries({ ...COPIES, ...EDITS, ...PHOTOS, ...WORSE })) {
    const made = await make(pixels, seeded(`${work} ${title}`));
    await save(root, title, work, [made ?? []].flat());
  }
}

async function writeAll(root, isWanted) {
  const photos = [...picturesOf(WALLPAPERS), ...picturesOf(TEST_PICTURES)];
  for (const [at, [work, path]] of photos.filter(([name]) => isWanted(name)).entries())
    await writePhoto(root, work, await pixelsOf(sharp(path), at % LARGE_EVERY ? 512 : 1024));

  const icons = filesOf('adwaita-icon-theme', /48x48\/(devices|places|mimetypes)\/[^.]*\.png$/);
  for (const [title, make] of Object.entries(ICONS)) {
    for (const path of icons.filter((one) => isWanted(basename(one))))
      await save(root, title, basename(path), make(path, seeded(basename(path))));
  }
  for (const [title, make] of Object.entries({ ...DRAWN, ...REDUCED })) {
    const works = times(title.startsWith('4K') ? 12 : 24, (at) => `${title} ${at}`);
    for (const work of works.filter(isWanted))
      await save(root, title, work, await make(seeded(work)));
  }
}

export async function writeHalf({ tune, cached }) {
  const root = join(CACHE, tune ? 'tuning' : 'held-out');
  if (cached && existsSync(root)) return root;
  for (const folder of [root, `${root}.part`]) rmSync(folder, { recursive: true, force: true });
  await writeAll(`${root}.part`, (work) => isHeldOut({ work }) !== tune);
  renameSync(`${root}.part`, root);
  return root;
}
