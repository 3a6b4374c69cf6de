/** All packages at once, for a user whose npm and TypeScript are as strict as can be. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot } from '@iscc-kit/testing';
import { publishedPackages } from '../../release/packages.js';
import { createProject, exec } from '../project.js';

const libraries = publishedPackages().filter(({ exports }) => Object.keys(exports).length > 1);
const project = createProject();

/** A value that may be undefined is passed on as it is. */
const PROGRAM = `
import { createPool } from '@iscc-kit/batch';
import { openCatalog, syncFolders } from '@iscc-kit/catalog';
import { compare } from '@iscc-kit/codec';
import { checkExtractor } from '@iscc-kit/test-kit';
import { textCode } from '@iscc-kit/text';
import type { Extractor } from '@iscc-kit/registry';
import { identify } from 'iscc-kit';

declare const text: string | undefined;
declare const count: number | undefined;
const extractor: Extractor = {
  kind: 'extractor', name: 'mine', contract: 1, mediaTypes: [], revision: count,
  extract: async (file, { encoding }) => ({
    content: text === undefined ? undefined : { mode: 'text', text },
    metadata: { name: file.name, width: count },
    encoding,
  }),
};
const record = await identify('a', { name: text, encoding: text, bits: count });
compare(record, await identify('b', { description: record.description }));
textCode('', { bits: count });
await checkExtractor(extractor, [{ name: 'a', bytes: new Uint8Array(1), mediaType: 'a/b', text }]);
syncFolders(await openCatalog('a'), [], { pool: await createPool({ jobs: count }), encoding: text });
`;

test('they install where every library must name this Node among its engines', () => {
  expect(() =>
    project.install(...libraries.map(({ name }) => name.replace('@iscc-kit/', ''))),
  ).not.toThrow();
});

test('their types compile under exactOptionalPropertyTypes', () => {
  const entries = libraries.flatMap(({ name, exports }) =>
    Object.keys(exports)
      .filter((entry) => !/[*]|\.json$/.test(entry))
      .map((entry) => name + entry.slice(1)),
  );
  project.write(
    'all.mts',
    entries.map((entry, at) => `import type * as m${at} from '${entry}';\n`).join('') + PROGRAM,
  );
  const { target, lib } = JSON.parse(
    readFileSync(join(repositoryRoot, 'tsconfig.base.json'), 'utf8'),
  ).compilerOptions;
  const typeRoots = [join(repositoryRoot, 'node_modules/@types')];
  const compilerOptions = {
    target,
    lib,
    typeRoots,
    types: ['node'],
    module: 'nodenext',
    noEmit: true,
    strict: true,
    exactOptionalPropertyTypes: true,
  };
  project.write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['all.mts'] }));
  expect(exec(project.folder, join(repositoryRoot, 'node_modules/.bin/tsc'))).toBe('');
});
