/** Measures what a user gets: the groups of `findDuplicateFiles`. */
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createPool } from '@iscc-kit/batch';
import { findDuplicateFiles } from '@iscc-kit/catalog';
import { percent, table } from '../report.js';
import { ORIGINAL } from '../samples.js';
import { COPIES, EDITS } from './changes.js';
import { DRAWN, ICONS, PHOTOS, REDUCED } from './look-alikes.js';
import { WORSE } from './worse-copies.js';
import { folderOf, workOf, writeHalf } from './write.js';

const filesIn = (folder) => readdirSync(folder).map((name) => join(folder, name));
const countWhere = (items, test) => items.filter(test).length;

/** The number of works that have two files in one group, and of groups that hold two works. */
function joinedWorks(groups) {
  const works = groups.map(({ files }) => files.map(({ path }) => workOf(path)));
  const twice = (keys) => new Set(keys.filter((key, at) => keys.indexOf(key) < at)).size;
  return {
    found: works.reduce((sum, keys) => sum + twice(keys), 0),
    mixed: countWhere(works, (keys) => new Set(keys).size > 1),
  };
}

/** The paths that `iscc dupes --redundant same` prints. */
const listedIn = (groups) =>
  groups.flatMap(({ files }) => files.filter(({ keep }) => !keep).map(({ path }) => path));

async function changeTable(root, options) {
  const originals = folderOf(root, ORIGINAL);
  const grouped = [];
  for (const title of Object.keys({ ...COPIES, ...EDITS })) {
    const folder = folderOf(root, title);
    const { length } = filesIn(folder);
    const { groups } = await findDuplicateFiles([originals, folder], options);
    const { found, mixed } = joinedWorks(groups);
    grouped.push([
      title,
      length,
      percent(found, length),
      percent(listedIn(groups).length, length),
      mixed,
    ]);
  }
  return table(['Change', 'Files', 'Found', 'Listed', 'False groups'], grouped);
}

async function lookAlikeTable(root, options) {
  const rows = [];
  for (const title of Object.keys({ ...DRAWN, ...REDUCED, ...ICONS, ...PHOTOS })) {
    const folder = folderOf(root, title);
    const pairs = filesIn(folder).length / 2;
    const { groups } = await findDuplicateFiles([folder], options);
    rows.push([title, pairs, percent(joinedWorks(groups).found, pairs), listedIn(groups).length]);
  }
  return table(['Look-alikes', 'Pairs', 'Found', 'Losses'], rows);
}

async function worseCopyTable(root, options) {
  const rows = [];
  for (const title of Object.keys(WORSE)) {
    const folder = folderOf(root, title);
    const pairs = filesIn(folder).length / 2;
    const listed = listedIn((await findDuplicateFiles([folder], options)).groups);
    const losses = countWhere(listed, (path) => path.includes('~0.'));
    rows.push([title, pairs, percent(listed.length - losses, pairs), losses]);
  }
  return table(['Worse copy', 'Pairs', 'Listed', 'Losses'], rows);
}

export async function reportOnFolders(choices) {
  const root = await writeHalf(choices);
  const options = { pool: await createPool(), cache: join(root, 'cache.db') };
  rmSync(options.cache, { force: true });
  try {
    const tables = [
      await changeTable(root, options),
      await worseCopyTable(root, options),
      await lookAlikeTable(root, options),
    ];
    return ['## folders', ...tables].join('\n\n');
  } finally {
    await options.pool.close();
  }
}
