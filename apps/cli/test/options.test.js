import { optionsIn } from 'iscc-kit';
import { temporaryFolder } from '@iscc-kit/testing';
import { iscc } from './run.js';

const cwd = temporaryFolder({
  'a.txt': 'Hello World',
  'a.md': '[Hello](https://example.org/a/long/address/of/a/page) World',
});

test('gen has a flag for each option of the table', async () => {
  const { stdout } = await iscc(['gen', '--help']);
  const flagOf = (name) => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
  const flags = optionsIn('reading', 'record').map((name) =>
    flagOf(name.replace('limits', 'limit')),
  );
  expect(flags.filter((flag) => !stdout.includes(`  ${flag} `))).toEqual([]);
});

test('--units takes a list', async () => {
  const run = await iscc(['--units', 'content', 'a.txt'], { cwd });
  expect(run).toMatchObject({ stdout: 'ISCC:EAASKDNZNYGUUF5A  a.txt\n', stderr: '' });
  expect((await iscc(['--units', 'content,text', 'a.txt'], { cwd })).status).toBe(2);
});

test('compare reads both files under --profile', async () => {
  async function distanceUnder(profile) {
    const run = await iscc(['compare', '--json', '--profile', profile, 'a.txt', 'a.md'], { cwd });
    return run.records()[0].units.find(({ mainType }) => mainType === 'CONTENT').distance;
  }
  expect(await distanceUnder('default')).toBe(0);
  expect(await distanceUnder('sdk')).toBeGreaterThan(64);
});
