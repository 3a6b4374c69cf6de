import { readFileSync } from 'node:fs';
import extractor from '@iscc-kit/extractor-av';
import { checkExtractor } from '@iscc-kit/test-kit';
import { describeWith, useQuickFfmpeg } from '@iscc-kit/testing';
import { make, PROGRAMS } from './media.js';

useQuickFfmpeg();

function recorded(name, mediaType, source) {
  const bytes = readFileSync(make(name, `-f lavfi -i ${source} -metadata title=Tide`));
  return { name, mediaType, bytes, metadata: { name: 'Tide' } };
}

describeWith(PROGRAMS, 'on recordings', () => {
  test("it passes the checks that we ask of anyone's extractor", async () => {
    const samples = [
      recorded('a.mp3', 'audio/mpeg', 'anoisesrc=d=4:r=22050:seed=1'),
      recorded('a.mp4', 'video/mp4', 'testsrc=d=1:s=64x48:r=10'),
    ];
    // The first use of a decoder loads it, on a machine that other tests keep busy.
    await checkExtractor(extractor, samples, { seconds: 100 });
  });
});
