import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run } from '../setup/ensure.js';

export default function packOnce() {
  process.env.ISCC_TEST_SECONDS = '600';
  process.env.TURBO_CACHE_DIR = join(root, '.turbo/cache');
  const folder = (process.env.ISCC_TARBALLS = mkdtempSync(join(tmpdir(), 'iscc-tarballs-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  if (run(['node', 'tooling/release/pack.js'], ['ignore', 'ignore', 2]) !== 0) {
    throw new Error('Packing failed.');
  }
}
