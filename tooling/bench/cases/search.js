/** What the prints of pictures cost: in `catalog add`, and in a search among 100,000. */
import assert from 'node:assert/strict';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { createPool } from '@iscc-kit/batch';
import {
  matchingOptions,
  openCatalog,
  readEntry,
  searchFiles,
  syncFolders,
} from '@iscc-kit/catalog';
import { encodeUnit } from '@iscc-kit/codec';
import sharp from 'sharp';
import { randomBytes, randomNumbers, save } from '../inputs.js';
import { milliseconds, race, theTime, timed } from '../measure.js';

const [WIDTH, HEIGHT] = [4032, 3024];
const PHOTOS = 24;
const ENTRIES = Number(process.env.ISCC_BENCH_ENTRIES ?? 100_000);

/** Shapes of every size, so that it has as many keypoints as a busy photo. */
async function detailedPhoto(seed) {
  const sums = new Uint8Array(3 * WIDTH * HEIGHT);
  for (const width of [8, 24, 72, 216, 648]) {
    const raw = { width, height: 0.75 * width, channels: 3 };
    const layer = await sharp(randomBytes(`${seed} ${width}`, 2.25 * width ** 2), { raw })
      .resize(WIDTH, HEIGHT)
      .raw()
      .toBuffer();
    for (let at = 0; at < sums.length; at++) sums[at] += layer[at] / 5;
  }
  return sharp(sums, { raw: { width: WIDTH, height: HEIGHT, channels: 3 } }).jpeg({ quality: 88 });
}

async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

async function added(folder, paths, pool) {
  const file = join(folder, 'added.sqlite');
  rmSync(file, { force: true });
  const catalog = await openCatalog(file);
  const { length } = await all(syncFolders(catalog, paths, { pool }));
  await catalog.close();
  return length;
}

/**
 * Each of a keypoint's four bands is that of another keypoint in `sample`, with a bit turned over. So the bands
 * of the index are about as unevenly full as with real pictures.
 */
function* entriesLike(sample) {
  const random = randomNumbers('entries');
  const below = (count) => Math.floor(random() * count);
  for (let index = 0; index < ENTRIES; index++) {
    const bytes = Buffer.alloc(64 * 12);
    for (let at = 0; at < bytes.length; at += 2) {
      const value = sample.readUInt16BE(12 * below(sample.length / 12) + (at % 12));
      bytes.writeUInt16BE(at % 12 < 8 ? value ^ (1 << below(16)) : value, at);
    }
    const code = encodeUnit(
      { mainType: 'CONTENT', subType: 'IMAGE' },
      randomBytes(`${index}`, 32),
      256,
    );
    const imagePrints = [{ aspect: 1.3333, keypoints: bytes.toString('base64url') }];
    yield { path: `/photos/${index}.jpg`, units: [code], imagePrints };
  }
}

export default async function* (folder) {
  const pool = await createPool();
  const paths = [];
  for (let index = 0; index < PHOTOS; index++) {
    const bytes = await (await detailedPhoto(index)).toBuffer();
    paths.push(save(folder, `detailed-${index}.jpg`, () => bytes));
  }

  const withoutPrints = {
    ...pool,
    async *identifyAllInside(inputs, options) {
      async function* plainly() {
        for await (const input of inputs)
          yield { ...input, options: { ...input.options, prints: undefined } };
      }
      yield* pool.identifyAllInside(plainly(), options);
    },
  };
  const adding = await race(
    { ours: () => added(folder, paths, pool), plain: () => added(folder, paths, withoutPrints) },
    5,
  );
  yield [
    `\`catalog add\`, ${PHOTOS} photos of 12 megapixels`,
    milliseconds(adding.ours),
    `without prints: ${milliseconds(adding.plain)}`,
    theTime(adding.ours, adding.plain),
  ];

  const [work, ...others] = paths;
  const records = await all(pool.identifyAll(others, { prints: 'query' }));
  const keypoints = records.map(({ result }) => result.imagePrints[0].moreKeypoints).join('');
  const file = join(folder, 'pictures.sqlite');
  const catalog = await openCatalog(file);
  const filling = await timed(() => catalog.put(entriesLike(Buffer.from(keypoints, 'base64url'))));
  await catalog.put([await readEntry(pool, work)]);
  const area = { left: 900, top: 700, width: 3000, height: 2250 };
  const bytes = await sharp(work).extract(area).resize(WIDTH).jpeg({ quality: 88 }).toBuffer();
  const crop = save(folder, 'crop.jpg', () => bytes);
  const { ours, reading } = await race(
    {
      async ours() {
        const [{ matches }] = await all(searchFiles(catalog, [crop], { pool }));
        return matches.map(({ entry }) => entry.path);
      },
      reading: () => pool.identify(crop, matchingOptions()),
    },
    5,
  );
  assert.deepEqual(ours.result, [work]);
  await Promise.all([catalog.close(), pool.close()]);
  const size = `${Math.round(statSync(file).size / 1e6)} MB, filled in ${Math.round(filling.seconds)} s`;
  yield [
    `Reading a cropped photo and searching for it among ${ENTRIES.toLocaleString('en')} (${size})`,
    milliseconds(ours),
    `reading it for its codes: ${milliseconds(reading)}`,
    theTime(ours, reading),
  ];
}
