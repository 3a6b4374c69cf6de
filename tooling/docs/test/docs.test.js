import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeWith, repositoryRoot } from '@iscc-kit/testing';
import { publishedPackages } from '../../release/packages.js';
import { isExample, needsOf, runExample, scratchProject } from '../examples.js';
import { blocksOf, brokenLinks } from '../page.js';

const docs = readdirSync(join(repositoryRoot, 'docs')).filter((name) => name.endsWith('.md'));
const manual = ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`)];

// A package's README travels in its tarball, so its relative links must stay within the package.
const readmes = publishedPackages().map(({ folder }) => ({
  path: join(folder, 'README.md'),
  folder,
}));
const pages = [
  ...manual.map((name) => ({ path: join(repositoryRoot, name), folder: repositoryRoot })),
  ...readmes.filter(({ path }) => existsSync(path)),
].map((page) => [relative(repositoryRoot, page.path), page]);

test('every package has a README with an example', () => {
  expect(
    readmes.filter(({ path }) => !existsSync(path) || !blocksOf(path).some(isExample)),
  ).toEqual([]);
});

test('every export is named in a doc, or is in an internal entry', async () => {
  const words = new Set(pages.flatMap(([, { path }]) => readFileSync(path, 'utf8').match(/\w+/g)));
  const require = createRequire(join(scratchProject(), 'main.js'));
  const entries = publishedPackages().flatMap(({ name, exports }) =>
    Object.keys(exports)
      // A worker's entry starts to work when it is loaded.
      .filter((subpath) => !/^\.\/internal\/|\.json$|worker$/.test(subpath))
      .map((subpath) => name + subpath.slice(1)),
  );
  const unnamed = [];
  for (const entry of entries) {
    const names = Object.keys(await import(pathToFileURL(require.resolve(entry))));
    unnamed.push(...names.filter((name) => !words.has(name)).map((name) => `${entry}: ${name}`));
  }
  expect([entries.length > 40, unnamed]).toEqual([true, []]);
});

test('the library page has a row for every option', async () => {
  const { OPTIONS } = await import('../../../packages/iscc-kit/dist/index.js');
  const rows = readFileSync(join(repositoryRoot, 'docs/library.md'), 'utf8').match(/^\|[^|]+/gm);
  const lacking = Object.keys(OPTIONS).filter((name) => !rows.join().includes(`\`${name}\``));
  expect(lacking).toEqual([]);
});

test("v1's newspaper example, which the conformance page cites, is among them", () => {
  const examples = blocksOf(join(repositoryRoot, 'docs/v1.md')).filter(isExample);
  expect(examples.map(({ source }) => source)).toContainEqual(expect.stringContaining('The Times'));
});

describe.each(pages)('%s', (_, { path, folder }) => {
  test('its links resolve', () => {
    expect(brokenLinks(path, folder)).toEqual([]);
  });

  let project;
  for (const block of blocksOf(path).filter(isExample)) {
    describeWith(needsOf(block), `line ${block.line}`, () => {
      test('the example works', async () => {
        project ??= scratchProject();
        await expect(runExample(block, project)).resolves.toBeUndefined();
      });
    });
  }
});
