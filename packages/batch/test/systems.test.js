/** What Windows, macOS and removable disks do in their own way. */
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename, join } from 'node:path';
import { createPool, walk } from '@iscc-kit/batch';
import { insideOf } from '@iscc-kit/batch/internal/paths';
import { createRespeller, expandWildcards } from '@iscc-kit/batch/internal/spellings';
import { writeFileAtomically } from '@iscc-kit/batch/internal/write-file';
import { temporaryFolder, testWith } from '@iscc-kit/testing';

test.each([
  ['Docs', 'Docs\\'],
  ['Docs/', 'Docs/'],
  ['C:', 'C:'],
  ['C:\\', 'C:\\'],
])('on Windows, a name in %s follows %s', (folder, inside) => {
  expect(insideOf(folder, '\\')).toBe(inside);
});

test.each([
  ['*.jpg', ['A.JPG', 'b (1).jpg']],
  ['?.*', ['A.JPG', 'c.png']],
  ['*/*.jpg', ['sub/d.jpg']],
  ['*.gif', ['*.gif']],
])('%s stands for %j', (pattern, names) => {
  const folder = temporaryFolder({ 'A.JPG': '', 'b (1).jpg': '', 'c.png': '', 'sub/d.jpg': '' });
  expect(expandWildcards(`${folder}/${pattern}`)).toEqual(names.map((name) => `${folder}/${name}`));
});

testWith('linux')('a path is found in the spelling that this disk has', () => {
  const stored = 'Büro/café.txt'.normalize('NFD');
  const folder = temporaryFolder({ [stored]: '', 'a\\b': '', 'a/b': '' });
  const respell = (path) => createRespeller()(`${folder}/${path}`).slice(folder.length + 1);
  const paths = ['Büro/café.txt', 'Büro\\café.txt', 'a\\b', 'Büro/gone'];
  expect(paths.map(respell)).toEqual([stored, stored, 'a\\b', 'Büro/gone']);
});

test("a walk leaves out macOS's attributes and our own leftovers, and no other file", async () => {
  const folder = temporaryFolder({
    '._a.jpg': Buffer.from('0005160700020000', 'hex'),
    '._notes': 'Real words',
    [`.iscc-${crypto.randomUUID()}.tmp`]: '',
    '.iscc-mine.tmp': '',
  });
  const names = [];
  for await (const { path } of walk([folder])) names.push(basename(path));
  expect(names).toEqual(['._notes', '.iscc-mine.tmp']);
});

test('a file is replaced where modes are not allowed', () => {
  const path = join(temporaryFolder({ a: 'old' }), 'a');
  const { fchmodSync } = fs;
  fs.fchmodSync = () => {
    throw Object.assign(new Error('operation not permitted'), { code: 'EPERM' });
  };
  syncBuiltinESMExports();
  try {
    writeFileAtomically(path, 'new');
  } finally {
    fs.fchmodSync = fchmodSync;
    syncBuiltinESMExports();
  }
  expect(fs.readFileSync(path, 'utf8')).toBe('new');
});

testWith('linux').each(['SIGTERM', 'SIGINT'])(
  'a worker finishes its file after %s',
  async (signal) => {
    const plugin = `export default {
    kind: 'extractor', name: 'signalled', contract: 1, mediaTypes: ['x/a'],
    async extract() {
      process.kill(process.pid, '${signal}');
      await new Promise((resolve) => setTimeout(resolve, 50));
      return { content: { mode: 'text', text: 'Hello World' } };
    },
  };`;
    const pool = await createPool({
      jobs: 1,
      plugins: [join(temporaryFolder({ 'a.mjs': plugin }), 'a.mjs')],
    });
    const reading = pool.identify(Buffer.from('a'), { mediaType: 'x/a', units: ['content'] });
    expect((await reading.finally(() => pool.close())).units).toEqual(['ISCC:EAASKDNZNYGUUF5A']);
  },
);
