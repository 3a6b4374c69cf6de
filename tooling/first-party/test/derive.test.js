import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../setup/ensure.js';
import { derive } from '../derive.js';
import { EXTRACTORS } from '../list.js';

test.each(Object.entries(derive(root)))('%s is as `npm run plugins` writes it', (path, text) => {
  expect(readFileSync(join(root, path), 'utf8')).toBe(text);
});

test('one more line in the list reaches the facade, the command and the conformance suite', () => {
  const extractors = [...EXTRACTORS, { name: 'extractor-common', provides: 'x', types: /x/ }];
  const files = Object.entries(derive(root, { extractors }));
  expect(
    files.filter(([, text]) => !text.includes('extractor-common')).map(([path]) => path),
  ).toEqual(['package.json']);
});
