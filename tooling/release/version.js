/**
 * `changeset version`, plus what changesets can't know: the command bundles its workspace
 * devDependencies, so it must be released whenever one of them is. It leaves a workspace that
 * installs and passes the checks.
 */
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../setup/ensure.js';
import { publishedPackages } from './packages.js';

const COMMAND = '@iscc-kit/cli';

function must(...command) {
  if (run(command, 'inherit') !== 0) process.exit(1);
}

const before = new Map(publishedPackages().map((manifest) => [manifest.name, manifest]));
must('changeset', 'version');
const released = publishedPackages()
  .filter(({ name, version }) => version !== before.get(name).version)
  .map(({ name }) => name);

const bundled = released.filter((name) => before.get(COMMAND).devDependencies[name]);
if (bundled.length > 0 && !released.includes(COMMAND)) {
  const changeset = `---\n'${COMMAND}': patch\n---\n\nBundle the new ${bundled.join(', ')}.\n`;
  writeFileSync(join(root, '.changeset', 'bundled.md'), changeset);
  must('changeset', 'version');
}

// The examples name plain versions of our packages, and the lockfile repeats those.
must('pnpm', 'install', '--lockfile-only', '--no-frozen-lockfile', '--prefer-offline');
const changelogs = publishedPackages()
  .map(({ folder }) => join(folder, 'CHANGELOG.md'))
  .filter(existsSync);
if (changelogs.length > 0) must('oxfmt', ...changelogs);
