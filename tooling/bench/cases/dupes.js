/** `iscc dupes` as a whole process, each time with an empty cache. */
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import { randomBytes, randomNumbers } from '../inputs.js';
import { BIN, iscc, milliseconds, output, race, theTime, timed } from '../measure.js';

const FILES = 20_000;
const PHOTOS = 2000;
const [WIDTH, HEIGHT] = [1024, 768];

function write(root, index, extension, bytes) {
  const path = join(root, String(index % 100), `${index}.${extension}`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  return path;
}

/**
 * From 100 bytes to 1 MB, evenly on a logarithmic scale. A tenth are copies. Another tenth have the
 * size of another file: half of those differ throughout, and half in one byte anywhere.
 */
export function writeFiles(root) {
  const random = randomNumbers('files');
  let bytes;
  for (let index = 0; index < FILES; index++) {
    const dice = bytes ? random() : 1;
    if (dice >= 0.2) bytes = randomBytes(`file ${index}`, Math.floor(100 * 10_000 ** random()));
    else if (dice >= 0.15) bytes = randomBytes(`file ${index}`, bytes.length);
    else if (dice >= 0.1) bytes[Math.floor(random() * bytes.length)] ^= 1;
    write(root, index, 'bin', bytes);
  }
}

/** Soft shapes of its own under a shared grain. Every tenth is a copy of the last, in turn compressed harder and halved. */
export async function writePhotos(root, count = PHOTOS) {
  const grain = randomBytes('grain', 3 * WIDTH * HEIGHT).map((byte) => byte >> 4);
  const grainWords = new Int32Array(grain.buffer, grain.byteOffset, grain.length / 4);
  async function original(index) {
    const shapes = randomBytes(`photo ${index}`, 32 * 24 * 3).map((byte) => 30 + 0.7 * byte);
    const pixels = await sharp(shapes, { raw: { width: 32, height: 24, channels: 3 } })
      .resize(WIDTH, HEIGHT, { kernel: 'linear' })
      .raw()
      .toBuffer();
    // No sum exceeds a byte, so four are added at once.
    const words = new Int32Array(pixels.buffer, pixels.byteOffset, grainWords.length);
    for (let at = 0; at < words.length; at++) words[at] += grainWords[at];
    return sharp(pixels, { raw: { width: WIDTH, height: HEIGHT, channels: 3 } })
      .jpeg({ quality: 88, optimiseCoding: false })
      .toBuffer();
  }
  const pairs = [];
  for (let first = 0; first < count; first += 10) {
    const nine = await Promise.all(Array.from({ length: 9 }, (_, at) => original(first + at)));
    const paths = nine.map((bytes, at) => write(root, first + at, 'jpg', bytes));
    const copy =
      first % 20
        ? sharp(nine[8])
            .resize(WIDTH / 2)
            .jpeg({ quality: 85 })
        : sharp(nine[8]).jpeg({ quality: 70 });
    pairs.push([paths[8], write(root, first + 9, 'jpg', await copy.toBuffer())]);
  }
  return pairs;
}

const inOrder = (groups) => groups.map((paths) => paths.toSorted().join()).toSorted();

function dupes(folder, ...args) {
  const env = { ...process.env, XDG_CACHE_HOME: mkdtempSync(join(folder, 'cache-')) };
  const options = { env, encoding: 'utf8', maxBuffer: Infinity };
  return execFileSync(process.execPath, [BIN, 'dupes', ...args], options);
}

/** The paths of each group in the command's listing, which must all be of one kind. */
function groupsIn(listing, kind) {
  const groups = listing
    .split('\n\n')
    .slice(0, -1)
    .map((group) => group.split('\n'));
  for (const [heading] of groups) assert.equal(heading, kind);
  return groups.map((lines) =>
    lines.slice(1).map((line) => /B {2}(.+?\.(?:bin|jpg))/.exec(line)[1]),
  );
}

async function identical(folder) {
  const root = join(folder, 'files');
  writeFiles(root);
  const { ours, jdupes } = await race(
    {
      ours: () => dupes(folder, '--identical', root),
      jdupes: () => output('jdupes', ['--recurse', '--quiet', root]),
    },
    5,
  );
  const expected = jdupes.result.split('\n\n').map((group) => group.split('\n'));
  assert.deepEqual(inOrder(groupsIn(ours.result, 'identical')), inOrder(expected));
  return [
    `\`iscc dupes --identical\`, 20,000 files with ${expected.length} groups`,
    milliseconds(ours),
    `jdupes: ${milliseconds(jdupes)}`,
    theTime(ours, jdupes),
  ];
}

async function photos(folder) {
  const root = join(folder, 'photos');
  const pairs = await writePhotos(root);
  const gen = await timed(() => iscc('gen', root));
  const ours = await timed(() => dupes(folder, root));
  assert.deepEqual(inOrder(groupsIn(ours.result, 'same content')), inOrder(pairs));
  return [
    `\`iscc dupes\`, 2,000 photos of ${WIDTH}×${HEIGHT}, a tenth of them copies`,
    `${ours.seconds.toFixed(1)} s`,
    `\`iscc gen\`: ${gen.seconds.toFixed(1)} s`,
    theTime(ours, gen),
  ];
}

export default async function* (folder) {
  if (!spawnSync('jdupes', ['--version']).error) yield await identical(folder);
  yield await photos(folder);
}
