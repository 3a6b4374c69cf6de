/**
 * Removes from this package's `dist` what no source gives any more, since tsc only adds to it. It
 * also runs before packing, as turbo restores its cache over an old `dist` without a build.
 */
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

for (const path of readdirSync('dist', { recursive: true })) {
  const source = join('src', path.replace(/\.(?:js|d\.ts)$/, '.ts'));
  if (!existsSync(source)) rmSync(join('dist', path), { recursive: true, force: true });
}
