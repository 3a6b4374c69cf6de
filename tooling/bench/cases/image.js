import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import extractor from '@iscc-kit/extractor-image';
import image from '@iscc-kit/image';
import { createIscc } from 'iscc-kit';
import sharp from 'sharp';
import { photo } from '../inputs.js';
import { iscc, milliseconds, output, race, SelfTimed, theTime } from '../measure.js';

const REPEATS = 6;

/** Every second image sets off a collection, which with single turns would always hit the same side. */
const meanOf = (work) => async () => {
  const start = performance.now();
  let result;
  for (let count = 0; count < REPEATS; count++) result = await work();
  return new SelfTimed(result, (performance.now() - start) / 1000 / REPEATS);
};

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** A small photo with XMP, IPTC and EXIF, whose time is nearly all start-up. */
async function* smallPhoto() {
  const path = pathOf('../../../../shared/samples/image/demo.jpg');
  if (!existsSync(path)) return console.error('`iscc demo.jpg` needs the test data in ../shared.');
  const script = (name) => () => output(process.execPath, [pathOf(`../baselines/${name}`), path]);
  const { ours, ...baselines } = await race(
    {
      ours: () => iscc(path),
      'an ES module': script('decode-image.js'),
      'a CommonJS script': script('decode-image.cjs'),
    },
    15,
  );
  const { width, height } = JSON.parse(iscc('--json', path));
  for (const [name, decode] of Object.entries(baselines)) {
    assert.equal(`${width}×${height}`, decode.result);
    const baseline = `${name} that decodes it with sharp: ${milliseconds(decode)}`;
    yield ['`iscc demo.jpg`', milliseconds(ours), baseline, theTime(ours, decode)];
  }
}

export default async function* () {
  yield* smallPhoto();
  const kit = createIscc({ plugins: [image, extractor] });
  const upright = await photo('image', 4000, 3000);
  const turned = await sharp(upright)
    .withMetadata({ orientation: 6 })
    .jpeg({ quality: 88 })
    .toBuffer();
  for (const [name, jpeg] of [
    ['JPEG', upright],
    ['JPEG, turned by EXIF', turned],
  ]) {
    const { ours, decode } = await race({
      ours: meanOf(async () => (await kit.identify(jpeg, { bits: 256 })).units),
      decode: meanOf(async () => (await sharp(jpeg, { ignoreIcc: true }).raw().toBuffer()).length),
    });
    const baseline = `sharp's decode: ${milliseconds(decode)}`;
    yield [`Image-Code, 12-megapixel ${name}`, milliseconds(ours), baseline, theTime(ours, decode)];
  }
}
