import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@iscc-kit/testing';
import { planReading } from '../dist/sync/reading.js';

const plugins = [{ kind: 'extractor', extensions: { mkv: 'video/x-matroska', txt: 'text/plain' } }];

test.each([
  ['a.txt', false, {}, {}],
  ['a.MKV', true, {}, {}],
  ['a.bin', true, { mediaType: 'video/mp4' }, {}],
  ['a.bin', true, {}, { mode: 'video' }],
])('only a large video is read with its features: %s, %s', (name, expected, settings, earlier) => {
  const file = join(temporaryFolder({ [name]: '' }), name);
  truncateSync(file, 2 ** 28 + 1);
  expect(planReading({ plugins }, file, settings, earlier).options.granular).toBe(expected);
});
