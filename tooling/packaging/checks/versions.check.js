import { readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot } from '@iscc-kit/testing';
import { publishedPackages } from '../../release/packages.js';
import { exec, scratchClone } from '../project.js';

function cloneWithTools() {
  const clone = scratchClone();
  symlinkSync(join(repositoryRoot, 'node_modules'), join(clone, 'node_modules'));
  return clone;
}

/** The packages that a changeset releases, each with the part of its version that goes up. */
function release(name, bump) {
  const clone = cloneWithTools();
  // The changesets that wait for the next release would release their packages too.
  for (const file of readdirSync(join(clone, '.changeset'))) {
    if (file.endsWith('.md')) rmSync(join(clone, '.changeset', file));
  }
  const before = publishedPackages(clone);
  writeFileSync(
    join(clone, '.changeset/a-change.md'),
    `---\n'${name}': ${bump}\n---\n\nA change.\n`,
  );
  exec(clone, process.execPath, 'tooling/release/version.js');
  const changes = publishedPackages(clone).map(({ name, version }, at) => {
    const old = before[at].version.split('.');
    return [
      name,
      ['major', 'minor', 'patch'][version.split('.').findIndex((part, i) => part !== old[i])],
    ];
  });
  return Object.fromEntries(changes.filter(([, part]) => part));
}

test.each(['patch', 'minor', 'major'])(
  'a %s change to a plugin releases it and the command that bundles it',
  (bump) => {
    expect(release('@iscc-kit/extractor-pdfium', bump)).toEqual({
      '@iscc-kit/extractor-pdfium': bump,
      '@iscc-kit/cli': 'patch',
    });
  },
);

test('a change that leaves the range of a dependent releases that too', () => {
  expect(release('@iscc-kit/look', 'major')).toEqual({
    '@iscc-kit/look': 'major',
    '@iscc-kit/catalog': 'patch',
    '@iscc-kit/cli': 'patch',
  });
});

test('a release writes its notes into changelogs, and leaves a lockfile that installs', () => {
  const clone = cloneWithTools();
  // The example names a plain version of the codec.
  writeFileSync(
    join(clone, '.changeset/a-change.md'),
    "---\n'@iscc-kit/codec': major\n---\n\nA change.\n",
  );
  exec(clone, process.execPath, 'tooling/release/version.js');
  expect(readFileSync(join(clone, 'packages/codec/CHANGELOG.md'), 'utf8')).toMatch(
    /^## \d+\.0\.0\n[^]*^- A change\.$/m,
  );
  rmSync(join(clone, 'node_modules'));
  expect(() =>
    exec(clone, 'pnpm', 'install', '--frozen-lockfile', '--lockfile-only'),
  ).not.toThrow();
});
