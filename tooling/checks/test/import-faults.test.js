import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { checkImports } from '../import-faults.js';

/** The faults of a workspace. `files` maps `group/name/file` to a text in that package's `src`. */
function faultsOf(files, imports) {
  const root = mkdtempSync(join(tmpdir(), 'iscc-imports-'));
  try {
    for (const [path, text] of Object.entries(files)) {
      const [group, name, ...file] = path.split('/');
      const target = join(root, group, name, 'src', ...file);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text);
      const manifest = JSON.stringify({ name: `@iscc-kit/${name}`, imports });
      writeFileSync(join(root, group, name, 'package.json'), manifest);
    }
    return checkImports(root).faults;
  } finally {
    rmSync(root, { recursive: true });
  }
}

test.each([
  "import { a } from '../a.ts';",
  "import type { A } from '../a.ts';",
  "export * from '../a.ts';",
  "const load = () => import('../a.ts');",
  "type A = typeof import('../a.ts');",
  "import { a } from '#a';",
])('refuses a circle of files that %s closes', (text) => {
  const files = {
    'apps/x/a.ts': "import './b.tsx';",
    'apps/x/b.tsx': "import './deep/c.ts';",
    'apps/x/deep/c.ts': text,
  };
  expect(faultsOf(files, { '#a': { node: './dist/a.js', default: './dist/other.js' } })).toEqual([
    'A circle of imports: apps/x/src/a.ts → apps/x/src/b.tsx → apps/x/src/deep/c.ts → apps/x/src/a.ts',
  ]);
});

test('refuses a circle of packages, though their files form none', () => {
  const files = {
    'apps/x/a.ts': "import type { B } from '@iscc-kit/y/b';",
    'apps/y/c.ts': "await import('@iscc-kit/x');",
  };
  expect(faultsOf(files)).toEqual(['A circle of imports: @iscc-kit/x → @iscc-kit/y → @iscc-kit/x']);
});

test('two ways to one file are no circle', () => {
  const files = {
    'apps/x/a.ts': "import './b.ts';\nimport './c.ts';",
    'apps/x/b.ts': "import './c.ts';",
    'apps/x/c.ts': '',
  };
  expect(faultsOf(files)).toEqual([]);
});

describe('in extractor-image', () => {
  const imports = {
    '#both': { node: './dist/node/a.js', browser: './dist/b.js', default: './dist/node/a.js' },
    '#node': { default: './dist/node/a.js' },
  };
  const faultsIn = (file, text) =>
    faultsOf({ [`packages/extractor-image/${file}`]: text }, imports);

  test.each([
    "import 'node:zlib';",
    "import sharp from 'sharp';",
    "await import('@imagemagick/magick-wasm');",
    "import '../node/sharp.ts';",
    "import '#node';",
    'const bytes = Buffer.alloc(4);',
    'const { HOME } = process.env;',
  ])('only the files for Node may have %s', (text) => {
    const refusal = [expect.stringContaining('must run in browsers')];
    expect(faultsIn('browser/read.ts', text)).toEqual(refusal);
    expect(faultsIn('containers/png.ts', text)).toEqual(refusal);
    expect(faultsIn('node/read.ts', text)).toEqual([]);
  });

  test.each(["import '#both';", '// Unlike Buffer.from, it copies.', 'ArrayBuffer.isView(x);'])(
    'any file may have %s',
    (text) => expect(faultsIn('index.ts', text)).toEqual([]),
  );
});
