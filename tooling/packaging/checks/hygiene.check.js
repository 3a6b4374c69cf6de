import { fileURLToPath } from 'node:url';
import { publishedPackages } from '../../release/packages.js';
import { exec, tarballOf } from '../project.js';

const here = fileURLToPath(new URL('..', import.meta.url));
const tool = (name, ...args) => exec(here, `${here}node_modules/.bin/${name}`, ...args);

describe.each(publishedPackages())('$name', (manifest) => {
  const tarball = tarballOf(manifest);

  test('has its manifest fields, a README and the licence, and no tests or sources', () => {
    expect(Object.keys(manifest)).toEqual(
      expect.arrayContaining(['exports', 'files', 'sideEffects', 'engines']),
    );
    const files = exec(here, 'tar', '-tzf', tarball).split('\n');
    expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
    expect(files.filter((path) => /^package\/(?:src|test)\//.test(path))).toEqual([]);
  });

  test('passes publint', () => {
    expect(tool('publint', 'run', '--strict', tarball)).not.toMatch(/Errors|Warnings/);
  });

  test('passes attw', () => {
    expect(() =>
      tool('attw', '--profile', 'esm-only', '--no-definitely-typed', tarball),
    ).not.toThrow();
  });
});
