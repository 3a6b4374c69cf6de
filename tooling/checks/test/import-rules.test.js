import { importsOf, whyForbidden } from '../import-rules.js';

const from = (name, file = 'index.ts') => ({ group: 'packages', name, file });

test('finds every form of import', () => {
  const source = `import a from 'a';\nimport {\n  b,\n} from "b";\nimport 'c';\nexport * from 'd';
    const e = await import('e');`;
  expect(importsOf(source)).toEqual(['a', 'b', 'c', 'd', 'e']);
});

test.each([
  [from('text'), '@iscc-kit/meta'],
  [from('text'), 'iscc-kit'],
  [from('text'), '@iscc-kit/extractor-common/field'],
  [from('normalize'), '@iscc-kit/extractor-common/xmp'],
  [from('extractor-common'), '@iscc-kit/normalize'],
  [from('image'), '@iscc-kit/extractor-image'],
  [from('iscc-kit'), '@iscc-kit/text/v1'],
  [from('codec'), '@iscc-kit/registry'],
  [from('text'), '../../meta/src/iso.ts'],
  [from('instance'), 'node:crypto'],
  [from('iscc-kit'), './node/file.ts'],
  [from('catalog', 'match/groups/group.ts'), '../../dupes/list.ts'],
  [from('catalog', 'match/checks.ts'), '@iscc-kit/batch'],
  [from('catalog', 'dupes/confirm.ts'), '../archive/entry.ts'],
  [from('catalog', 'archive/entry.ts'), '../dupes/list.ts'],
  [from('extractor-office', 'zip/archive.ts'), 'node:zlib'],
  [from('extractor-office'), '@iscc-kit/extractors'],
])('refuses %j importing %s', (file, specifier) => {
  expect(whyForbidden(file, specifier)).toEqual(expect.any(String));
});

test.each([
  [from('text'), '@iscc-kit/kernels/v1'],
  [from('instance', 'sha256.node.ts'), 'node:crypto'],
  [from('extractor-pdf'), 'node:path'],
  [from('extractors'), '@iscc-kit/extractor-common/field'],
  [from('catalog', 'dupes/confirm.ts'), '../match/checks.ts'],
  [from('iscc-kit', 'node/file.ts'), '../source/store.ts'],
])('allows %j importing %s', (file, specifier) => {
  expect(whyForbidden(file, specifier)).toBeUndefined();
});
