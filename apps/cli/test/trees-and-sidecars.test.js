import { readdirSync, writeFileSync } from 'node:fs';
import { temporaryFolder } from '@iscc-kit/testing';
import { iscc } from './run.js';

test('--check reads the lines of trees, and those of gen with escapes', async () => {
  const cwd = temporaryFolder({ 'd/a\n\\t.txt': 'Hello', 'd/b\\n.txt': 'World', 'e/c': 'C' });
  const trees = (await iscc(['sum', '--tree', '--wide', 'd', 'e/'], { cwd })).stdout;
  expect(trees).toMatch(/^ISCC:K4\w+ \*d\/\nISCC:K4\w+ \*e\/\n$/);
  const input = (await iscc(['d'], { cwd })).stdout + trees;
  writeFileSync(`${cwd}/e/new`, 'N');
  const run = await iscc(['sum', '--check', '--json'], { cwd, input });
  expect(run.records().map(({ status }) => status)).toEqual(['ok', 'ok', 'ok', 'changed']);
  expect(run.status).toBe(1);
});

test('--sidecar prints the same for a skipped file, and the flags reach the library', async () => {
  const cwd = temporaryFolder({});
  writeFileSync(Buffer.from(`${cwd}/caf\xe9.txt`, 'latin1'), 'Grüße');
  const flags = ['--profile', 'sdk', '--byte-offsets', '--thumbnail', '--parts'];
  const gen = () => iscc(['--sidecar', '--json', ...flags, '.'], { cwd });
  const { stdout, stderr, records } = await gen();
  expect(records()).toMatchObject([{ profile: 'sdk', features: [{ sizes: [7] }] }]);
  expect(readdirSync(cwd, 'latin1').sort()).toEqual(['caf\xe9.txt', 'caf\xe9.txt.iscc.json']);
  expect(await gen()).toMatchObject({ stdout, stderr, status: 0 });
});

test.each([
  [['--scene-threshold', 'high', 'a'], '--scene-threshold'],
  [['--sidecar', '-'], '--sidecar'],
  [['sum', '--tree'], '--tree'],
])('%j is a usage error', async (args, flag) => {
  expect(await iscc(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(flag) });
});
