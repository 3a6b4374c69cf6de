import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { repositoryRoot } from '@iscc-kit/testing';

test('npm start reads paths from where it was typed, prints only results and sets nothing up twice', () => {
  const options = { cwd: join(repositoryRoot, 'samples'), encoding: 'utf8' };
  const { stdout, stderr } = spawnSync('npm', ['start', '--', 'lighthouse.txt'], options);
  expect(stdout).toMatch(/^ISCC:KAC[A-Z2-7]{52} {2}lighthouse\.txt\n$/);
  expect(stderr).toBe('');
});
