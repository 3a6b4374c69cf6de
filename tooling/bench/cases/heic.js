import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { save } from '../inputs.js';
import { inSeconds, iscc, milliseconds, output, race, theTime } from '../measure.js';
import { HEIGHT, phonePhoto, WIDTH } from '../phone-photo.js';

const SOURCE = fileURLToPath(new URL('../baselines/decode-heic.c', import.meta.url));

const succeeds = (program, ...args) => spawnSync(program, args).status === 0;

const contentCodeOf = (path) =>
  JSON.parse(iscc('--json', '--bits', '256', path)).units.find((unit) =>
    unit.startsWith('ISCC:EE'),
  );

export default async function* (folder) {
  const native = join(folder, 'decode-heic');
  const isBuilt = succeeds('cc', '-O2', SOURCE, '-o', native, '-l:libheif.so.1');
  if (!isBuilt || !succeeds('ffmpeg', '-version')) {
    console.error('The case heic needs libheif, a C compiler and ffmpeg.');
    return;
  }
  const heic = await phonePhoto();
  const path = save(folder, 'photo.heic', () => heic);

  const [rgb, tiff] = [join(folder, 'photo.rgb'), join(folder, 'photo.tif')];
  output(native, [path, rgb]);
  const raw = { width: WIDTH, height: HEIGHT, channels: 3 };
  await sharp(readFileSync(rgb), { raw }).tiff({ compression: 'none' }).toFile(tiff);
  const expected = contentCodeOf(tiff);
  assert.ok(expected);
  assert.equal(contentCodeOf(path), expected);

  const { ours, libheif } = await race(
    { ours: () => iscc(path), libheif: () => output(native, [path]) },
    5,
  );
  const baseline = `libheif ${libheif.result}, native, to RGB in memory: ${milliseconds(libheif)}`;
  yield ['`iscc photo.heic`, 12 megapixels', inSeconds(ours), baseline, theTime(ours, libheif)];
}
