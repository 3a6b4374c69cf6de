import extractor from '@iscc-kit/extractor-image';
import image from '@iscc-kit/image';
import { createIscc } from 'iscc-kit';
import sharp from 'sharp';
import { photo } from '../inputs.js';
import { milliseconds, race, SelfTimed, theTime } from '../measure.js';

const REPEATS = 6;

/** Every second image sets off a collection, which with single turns would always hit the same side. */
const meanOf = (work) => async () => {
  const start = performance.now();
  let result;
  for (let count = 0; count < REPEATS; count++) result = await work();
  return new SelfTimed(result, (performance.now() - start) / 1000 / REPEATS);
};

export default async function* () {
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
