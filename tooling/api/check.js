/** `npm run check:api [-- --update]`: compares the public API with the reports, or rewrites them. */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { publishedPackages } from '../release/packages.js';
import { root } from '../setup/ensure.js';
import { differences } from './differences.js';
import { extractReports } from './extract.js';

const { values } = parseArgs({
  options: {
    update: { type: 'boolean' },
    root: { type: 'string', default: root },
    lib: { type: 'string', multiple: true },
  },
});
const workspace = resolve(values.root);
const folder = join(workspace, 'tooling/api/reports');
mkdirSync(folder, { recursive: true });

const current = extractReports(publishedPackages(workspace), values.lib);
const recorded = new Map(
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
);
const found = differences(recorded, current);
for (const message of found) console.log(message);

if (values.update) {
  for (const name of recorded.keys()) rmSync(join(folder, name));
  for (const [name, text] of current) writeFileSync(join(folder, name), text);
  console.log(`Recorded the API of ${current.size} entries.`);
} else if (found.length > 0) {
  console.log(
    '\nThe public API is not as recorded. A removal needs an upgrade step in a changeset.\n' +
      'To record the change, run `npm run check:api -- --update`.',
  );
  process.exitCode = 1;
} else {
  console.log(`The API of ${current.size} entries is as recorded.`);
}
