import { readFileSync } from 'node:fs';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { publishedPackages } from '../../release/packages.js';
import { exec, tarballOf } from '../project.js';

/** The packages are ES modules only. */
const FOR_COMMONJS = ['node10', 'node16-cjs'];

describe.each(publishedPackages())('$name', (manifest) => {
  const tarball = tarballOf(manifest);

  test('has its manifest fields, a README and the licence, and no tests or sources', () => {
    expect(Object.keys(manifest)).toEqual(
      expect.arrayContaining(['exports', 'files', 'sideEffects', 'engines', 'repository']),
    );
    const files = exec('.', 'tar', '-tzf', tarball).split('\n');
    expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
    expect(files.filter((path) => /^package\/(?:src|test)\//.test(path))).toEqual([]);
  });

  test('passes publint', async () => {
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    expect((await publint({ pack, level: 'warning', strict: true })).messages).toEqual([]);
  });

  test('passes attw', async () => {
    const { problems = [] } = await checkPackage(
      createPackageFromTarballData(readFileSync(tarball)),
    );
    expect(problems.filter(({ resolutionKind }) => !FOR_COMMONJS.includes(resolutionKind))).toEqual(
      [],
    );
  });
});
