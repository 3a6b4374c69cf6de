import { mkdirSync, promises, symlinkSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join, relative } from 'node:path';
import { walk } from '@iscc-kit/batch';
import { isccError, temporaryFolder } from '@iscc-kit/testing';

afterEach(() => {
  jest.restoreAllMocks();
  syncBuiltinESMExports();
});

async function namesIn(folder, paths = [folder], options) {
  const names = [];
  for await (const { path } of walk(paths, options)) names.push(relative(folder, path));
  return names;
}

test('files come in the byte order of their names, without links, sidecars and what is ignored', async () => {
  const folder = temporaryFolder({
    '\u{1f600}': '',
    '\uff21': '',
    'b/c.txt': '',
    'b/c.log': '',
    B: '',
    'a.iscc.json': '',
    '.isccignore': '*.log',
  });
  symlinkSync('B', join(folder, 'link'));
  expect(await namesIn(folder)).toEqual(['B', 'b/c.txt', '\uff21', '\u{1f600}']);
});

test('a pattern excludes by the path from the folder, by the path as printed, and named files', async () => {
  const folder = temporaryFolder({ 'old/a': '', 'new/a': '', 'new/b.tmp': '', c: '' });
  expect(
    await namesIn(folder, [folder, join(folder, 'new/b.tmp')], { exclude: ['/old', '*.tmp'] }),
  ).toEqual(['c', 'new/a']);
  expect(await namesIn('samples', ['samples'], { exclude: ['./samples/h*', 'l*'] })).toEqual([
    'balloons.jpg',
  ]);
});

test('a path that is no folder is passed on, for its reader to judge', async () => {
  expect(await namesIn('.', ['absent'])).toEqual(['absent']);
  await expect(namesIn('.', 'one path')).rejects.toEqual(isccError('INVALID_ARGUMENT', /^paths/));
});

test("a name that isn't UTF-8 keeps its bytes", async () => {
  const folder = temporaryFolder({ '\ufffd': '' });
  mkdirSync(Buffer.from(`${folder}/\xe9`, 'latin1'));
  writeFileSync(Buffer.from(`${folder}/\xe9/a`, 'latin1'), '');
  expect(await namesIn(folder)).toEqual(['\udce9/a', '\ufffd']);
});

test('where the listing says link, as Windows does of cloud files, lstat decides', async () => {
  const folder = temporaryFolder({ 'cloud/photo.jpg': '' });
  symlinkSync('cloud', join(folder, 'link'));
  const { readdir } = promises;
  const untyped = ({ name }) => ({ name, isFile: () => false, isDirectory: () => false });
  const listing = jest
    .spyOn(promises, 'readdir')
    .mockImplementation(async (...args) => (await readdir(...args)).map(untyped));
  syncBuiltinESMExports();
  expect(await namesIn(folder)).toEqual(['cloud/photo.jpg']);
  expect(listing).toHaveBeenCalled();
});
