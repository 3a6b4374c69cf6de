import { appendFileSync, rmSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { sumTree } from '@iscc-kit/batch';
import { describeWith, readSharedJson, temporaryFolder } from '@iscc-kit/testing';
import { createIscc, findPlugins } from 'iscc-kit';
import { walkTree } from '../dist/walk-tree.js';

const kit = createIscc({ plugins: await findPlugins() });

describeWith('shared', 'the vectors', () => {
  const { cases, tree } = readSharedJson('vectors/treewalk.json');
  test.each(cases)('order of $files', async ({ layer, files, contents = {}, order }) => {
    const folder = temporaryFolder(Object.fromEntries(files.map((f) => [f, contents[f] ?? ''])));
    const [, ignoreFile] = /\((.+)\)/.exec(layer) ?? [];
    const found = [];
    for await (const path of walkTree(folder, { ignoreFile })) found.push(relative(folder, path));
    expect(found).toEqual(order);
  });
  test('sums', async () => {
    const folder = temporaryFolder(tree.files);
    expect((await sumTree(kit, folder)).iscc).toBe(tree.narrow);
    expect((await sumTree(kit, folder, { wide: true })).iscc).toBe(tree.wide);
  });
});

test('the nearest ignore file decides, and links are left out', async () => {
  const files = { '.isccignore': '*.log\n', 'a.log': 'A', 'd/.isccignore': '!b.log\n' };
  const folder = temporaryFolder({ ...files, 'd/b.log': 'B', 'd/c.log': 'C', z: 'Z' });
  symlinkSync('z', join(folder, 'link'));
  expect(await sumTree(kit, folder)).toEqual(await kit.sum(Buffer.from('*.log\nZ!b.log\nB')));
});

test.each([
  ['an ignore file counts despite its own rules', { '.isccignore': '.*', '.a': 'A' }, '.*'],
  ['names match in NFC', { '.isccignore': '\u00e9', 'e\u0301': 'A' }, '\u00e9'],
  [
    'a folder can be taken back',
    {
      '.isccignore': 'b/\n*.o',
      '[a]/.isccignore': '!b/',
      '[a]/b/c': 'C',
      '[a]/b/d.o': 'D',
      'b/e': 'E',
    },
    'b/\n*.o!b/C',
  ],
])('%s', async (_, files, bytes) => {
  expect(await sumTree(kit, temporaryFolder(files))).toEqual(await kit.sum(Buffer.from(bytes)));
});

test.each([
  ['vanishes', 'b', (path) => rmSync(path, { force: true })],
  ['changes', 'a', (path) => appendFileSync(path, 'more')],
])('a file that %s fails the sum and is named', async (_, name, change) => {
  const folder = temporaryFolder({ a: 'A', b: 'B' });
  const onProgress = ({ done }) => done === 1 && change(join(folder, name));
  await expect(sumTree(kit, folder, { onProgress })).rejects.toMatchObject({
    code: 'FILE_CHANGED',
    message: expect.stringContaining(join(folder, name)),
  });
});

test('it can be aborted', async () => {
  const stop = new AbortController();
  const options = { signal: stop.signal, onProgress: () => stop.abort() };
  const summing = sumTree(kit, temporaryFolder({ a: 'A', b: 'B' }), options);
  await expect(summing).rejects.toMatchObject({ code: 'ABORTED' });
});
