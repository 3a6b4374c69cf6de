import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { repositoryRoot, testWith } from '@iscc-kit/testing';

const PROGRAM = `
import { identify } from 'iscc-kit';
console.log((await identify(process.argv[1])).mediatype);`;

testWith(['linux', 'bash'])('a reader still loads once a pipe has been opened', () => {
  const args = [process.execPath, PROGRAM, join(repositoryRoot, 'samples/balloons.jpg')];
  const { stdout } = spawnSync(
    'bash',
    ['-c', '"$0" --input-type=module -e "$1" <(cat "$2")', ...args],
    {
      cwd: fileURLToPath(new URL('.', import.meta.url)),
      encoding: 'utf8',
      timeout: 100_000,
    },
  );
  expect(stdout).toBe('image/jpeg\n');
});
