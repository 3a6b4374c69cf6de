import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { groupFiles } from '@iscc-kit/catalog/grouping';
import { IsccError } from '@iscc-kit/codec';
import { createLooker } from '@iscc-kit/look';
import { repositoryRoot } from '@iscc-kit/testing';
import { createIscc, findPlugins } from 'iscc-kit';

const TEXT = readFileSync(join(repositoryRoot, 'samples/lighthouse.txt'), 'utf8');

let kit;
beforeAll(async () => {
  kit = createIscc({ plugins: await findPlugins() });
});

const filesOf = (texts) =>
  Promise.all(
    Object.entries(texts).map(async ([path, text], modified) => {
      const source = new File([text], `${path}.txt`);
      return { path, source, modified, record: await kit.identify(source, { bits: 256 }) };
    }),
  );

test('tells exact copies, copies and look-alikes apart, and keeps the oldest', async () => {
  const files = await filesOf({
    z: TEXT,
    twin: TEXT,
    spaced: TEXT.replaceAll(' ', '  '),
    edit: `${TEXT} Paid.`,
    other: 'Other words',
    empty: '',
    blank: '',
  });
  const groups = await groupFiles(files, { look: createLooker(kit) });
  expect(groups).toMatchObject([
    {
      kind: 'similar',
      files: [
        { path: 'z', keep: true, keepReason: 'oldest' },
        { path: 'twin', identicalTo: 'z' },
        { path: 'spaced', sameAs: 'z' },
        { path: 'edit', keep: true, differences: [{ type: 'words', a: '', b: 'Paid.' }] },
      ],
    },
  ]);
});

test('a look that fails confirms nothing', async () => {
  const files = await filesOf({ a: TEXT, b: `${TEXT}\n` });
  const look = () => Promise.reject(new IsccError('FILE_UNREADABLE', 'It is gone.'));
  const [{ kind, files: grouped }] = await groupFiles(files, { look });
  expect([kind, grouped[1].differences[0].type]).toEqual(['similar', 'unchecked']);
});

test('refuses two files of one path', async () => {
  const [file] = await filesOf({ a: 'Words' });
  await expect(groupFiles([file, file], { look: createLooker(kit) })).rejects.toThrow(
    'different paths',
  );
});
