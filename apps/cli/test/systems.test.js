import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder, testWith } from '@iscc-kit/testing';
import { iscc } from './run.js';

const [COMPOSED, DECOMPOSED] = ['NFC', 'NFD'].map((form) => 'Büro'.normalize(form));

testWith('linux')(
  'a list from Windows or macOS checks here, and a change in its files is seen',
  async () => {
    const cwd = temporaryFolder({ [`${COMPOSED}/a.txt`]: 'Hello World' });
    const { stdout } = await iscc(['sum', COMPOSED], { cwd });
    const input = [stdout.replace('/', '\\'), stdout.normalize('NFD')].join('');
    const check = () => iscc(['sum', '--check', '--ignore-missing'], { cwd, input });
    expect(await check()).toMatchObject({
      status: 0,
      lines: Array(2).fill(`${COMPOSED}/a.txt: OK`),
    });
    writeFileSync(join(cwd, COMPOSED, 'a.txt'), 'Hello Wxrld');
    expect(await check()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('2 changed'),
    });
  },
);

testWith('linux')('verify knows a file whose name has another Unicode form', async () => {
  const cwd = temporaryFolder({ [`d/${COMPOSED}/a.txt`]: 'Hello World' });
  await iscc(['catalog', 'add', 'd'], { cwd });
  renameSync(join(cwd, 'd', COMPOSED), join(cwd, 'd', DECOMPOSED));
  const run = await iscc(['catalog', 'verify', '--json', 'd'], { cwd });
  expect(run.records()).toMatchObject([{ status: 'ok', path: join(cwd, 'd', COMPOSED, 'a.txt') }]);
});

test('whoever has named a media type is not told to name it', async () => {
  const { stderr } = await iscc(['--media-type', 'x/none', '--name', 'a', '-'], { input: 'a' });
  expect(stderr).toMatch(/no plugin reads x\/none\. Add an extractor plugin\.$/m);
});
