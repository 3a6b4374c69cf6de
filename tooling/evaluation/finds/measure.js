/** Measures what `iscc catalog search` finds of works that are cropped, placed or excerpted. */
import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createPool } from '@iscc-kit/batch';
import { openCatalog, searchFiles, syncFolders } from '@iscc-kit/catalog';
import { percent, table } from '../report.js';
import { CACHE } from '../sources.js';
import { writeSounds } from './sounds.js';
import { writePictures } from './pictures.js';

const countWhere = (items, test) => items.filter(test).length;

/** Each query with its `matches`, and whether its work has any prints. */
async function searched({ works, queries }, pool) {
  const file = join(CACHE, 'finds.sqlite');
  rmSync(file, { force: true });
  const catalog = await openCatalog(file);
  const pathsOf = (files) => files.map(({ path }) => path);
  const plain = new Set();
  for await (const { path, item } of syncFolders(catalog, pathsOf(works), { pool }))
    if (item.imagePrints?.[0].keypoints === '') plain.add(path);
  const found = new Map();
  for await (const { query, matches } of searchFiles(catalog, pathsOf(queries), { pool }))
    if (matches) found.set(query, matches);
  await catalog.close();
  return queries.map((query) => {
    const matches = found.get(query.path) ?? [];
    return {
      ...query,
      isPlain: plain.has(query.shows[0]),
      own: matches.find(({ entry }) => entry.path === query.shows[0]),
      wrong: matches.filter(({ entry }) => !query.shows.includes(entry.path)),
    };
  });
}

function rowsOf(queries, cellsOf) {
  return [...new Set(queries.map(({ title }) => title))].map((title) => {
    const some = queries.filter((query) => query.title === title);
    const wrong = some.flatMap((query) => query.wrong);
    const byPassage = countWhere(wrong, ({ kind }) => kind === 'passage');
    return [title, ...cellsOf(some), byPassage, wrong.length - byPassage];
  });
}

const isFound = ({ own }) => own !== undefined;
const FALSE = ['False by passages', 'False by codes'];

function pictureTable(queries) {
  const rows = rowsOf(queries, (some) => {
    const [detailed, plain] = [false, true].map((is) => some.filter((one) => one.isPlain === is));
    const found = percent(countWhere(detailed, isFound), detailed.length);
    return [detailed.length, found, `${countWhere(plain, isFound)} of ${plain.length}`];
  });
  return table(['Use', 'Queries', 'Found', 'With too little detail', ...FALSE], rows);
}

function soundTable(queries) {
  const isOnTime = ({ own, start }) =>
    own?.passages?.some(({ offset, query }) => Math.abs(offset - query.offset - start) < 1);
  const rows = rowsOf(queries, (some) => [
    some.length,
    ...[isFound, isOnTime].map((test) => percent(countWhere(some, test), some.length)),
  ]);
  return table(['Use', 'Queries', 'Found', 'Start within 1 s', ...FALSE], rows);
}

const mistakesIn = (queries) =>
  queries
    .flatMap(({ path, wrong }) =>
      wrong.map(({ kind, entry }) => `- ${basename(path)}: ${kind} ${basename(entry.path)}`),
    )
    .slice(0, 20)
    .join('\n');

const reporter = (write, tableOf) => async (choices) => {
  const pool = await createPool();
  try {
    const queries = await searched(await write(choices), pool);
    return [tableOf(queries), mistakesIn(queries)].filter(Boolean).join('\n\n');
  } finally {
    await pool.close();
  }
};

export const reportOnRegions = reporter(writePictures, pictureTable);
export const reportOnExcerpts = reporter(writeSounds, soundTable);
