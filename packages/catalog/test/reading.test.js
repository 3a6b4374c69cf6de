import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@iscc-kit/testing';
import { planReading } from '../dist/archive/sync/reading.js';

test.each([
  [2 ** 28, true],
  [2 ** 28 + 1, 'video'],
])('a file of %i bytes is read with the features: %s', (size, expected) => {
  const file = join(temporaryFolder({ a: '' }), 'a');
  truncateSync(file, size);
  expect(planReading({ plugins: [] }, file, {}).options.granular).toBe(expected);
});
