/** `npm run pack [-- NAME...]`: writes tarballs to `tarballs/`, and prints their paths. */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../setup/ensure.js';
import { publishedPackages, tarballName, withDependencies } from './packages.js';

const names =
  process.argv.length > 2 ? process.argv.slice(2) : publishedPackages().map(({ name }) => name);
const folder = process.env.ISCC_TARBALLS ?? join(root, 'tarballs');
mkdirSync(folder, { recursive: true });

try {
  for (const manifest of withDependencies(names)) {
    const path = join(folder, tarballName(manifest));
    const command = ['pnpm', '--dir', manifest.folder, 'pack', '--out', path];
    if (run(command, ['ignore', 'ignore', 2]) !== 0)
      throw new Error(`${manifest.name} can't be packed.`);
    console.log(path);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
