/** `npm run plugins`: writes what follows from the list of plugins, and the lockfile. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../setup/ensure.js';
import { derive } from './derive.js';

for (const [path, text] of Object.entries(derive(root))) writeFileSync(join(root, path), text);
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
process.exitCode = run(
  ['npx', '--yes', packageManager, 'install', '--no-frozen-lockfile'],
  'inherit',
);
