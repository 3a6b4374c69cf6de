import extractor from '@iscc-kit/extractor-image';
import image from '@iscc-kit/image';
import { createIscc } from 'iscc-kit';
import sharp from 'sharp';
import { photo } from '../inputs.js';
import { milliseconds, race, theTime } from '../measure.js';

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
    const { ours, decode } = await race(
      {
        ours: async () => (await kit.identify(jpeg, { bits: 256 })).units,
        decode: async () => (await sharp(jpeg, { ignoreIcc: true }).raw().toBuffer()).length,
      },
      21,
    );
    const baseline = `sharp's decode: ${milliseconds(decode)}`;
    yield [`Image-Code, 12-megapixel ${name}`, milliseconds(ours), baseline, theTime(ours, decode)];
  }
}
