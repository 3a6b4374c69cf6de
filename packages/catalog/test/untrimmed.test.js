import { join } from 'node:path';
import { findDuplicates, openCatalog } from '@iscc-kit/catalog';
import { encodeUnit } from '@iscc-kit/codec';
import { seededBytes, temporaryFolder } from '@iscc-kit/testing';

const code = (digest) => encodeUnit({ mainType: 'CONTENT', subType: 'IMAGE' }, digest, 256);
const image = (seed) => code(seededBytes(seed, 32));

const files = [
  { path: 'a much trimmed', units: [image('a')], untrimmed: image('whole') },
  { path: 'b less trimmed', units: [image('b')], untrimmed: image('whole') },
  { path: 'c not trimmed', units: [image('whole')] },
  { path: 'featureless', units: [code(new Uint8Array(32))], untrimmed: image('whole') },
  { path: 'other', units: [image('c')], untrimmed: image('d') },
];
const COPIES = files.slice(0, 3).map(({ path }) => path);

test('images that were trimmed differently are grouped by their untrimmed codes', () => {
  const groups = findDuplicates(files);
  expect(groups.map((group) => group.files.map(({ path }) => path))).toEqual([COPIES]);
  expect(groups[0].files[1].distances.content).toEqual({ distance: 0, bits: 256 });
});

test('and found by them, from either side', async () => {
  const catalog = await openCatalog(join(temporaryFolder(), 'catalog'));
  await catalog.put(files);
  for (const query of files.slice(0, 3)) {
    expect((await catalog.search(query)).map(({ entry }) => entry.path)).toEqual(COPIES);
  }
  await catalog.close();
});
