/**
 * `changeset version`, plus what changesets can't know: the command bundles its workspace
 * devDependencies, so it must be released whenever one of them is.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../setup/ensure.js';
import { publishedPackages } from './packages.js';

const COMMAND = '@iscc-kit/cli';

function applyChangesets() {
  if (run(['changeset', 'version'], 'inherit') !== 0) process.exit(1);
}

const before = new Map(publishedPackages().map((manifest) => [manifest.name, manifest]));
applyChangesets();
const released = publishedPackages()
  .filter(({ name, version }) => version !== before.get(name).version)
  .map(({ name }) => name);

const bundled = released.filter((name) => before.get(COMMAND).devDependencies[name]);
if (bundled.length > 0 && !released.includes(COMMAND)) {
  const changeset = `---\n'${COMMAND}': patch\n---\n\nBundle the new ${bundled.join(', ')}.\n`;
  writeFileSync(join(root, '.changeset', 'bundled.md'), changeset);
  applyChangesets();
}
