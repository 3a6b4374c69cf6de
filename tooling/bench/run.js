/** `npm run bench [-- CASE...]`. See docs/performance.md. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PEER } from './peer.js';
import { installCommand } from './install.js';

const CASES = [
  'formats',
  'start',
  'image',
  'documents',
  'heic',
  'recordings',
  'text',
  'data',
  'sum',
  'portable',
  'folder',
  'small-files',
  'commands',
  'serve',
  'pool',
  'scaling',
  'dupes',
  'crowd',
  'long-texts',
  'duplicates',
  'filter',
  'hamming',
  'catalog',
  'search',
  'postgres',
  'queue',
];

const chosen = process.argv.length > 2 ? process.argv.slice(2) : CASES;
const unknown = chosen.find((name) => !CASES.includes(name));
if (unknown) {
  console.error(`There is no case ${unknown}. The cases are ${CASES.join(', ')}.`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'iscc-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

process.env.ISCC_BIN = installCommand(join(folder, 'installed'));
// With this set, Node parses all its certificates at each start, which would flatter each ratio to a short run.
delete process.env.NODE_EXTRA_CA_CERTS;

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
if (!PEER) console.log('ISCC_PEER is not set, so there are only the baselines to compare with.');
console.log('\n| Case | Work | Ours | Compared with | Ratio |\n| --- | --- | --- | --- | --- |');
// Each in a process of its own, so that none pays for the heap that another has left.
for (const name of chosen) {
  const script = fileURLToPath(new URL('run-case.js', import.meta.url));
  const { status } = spawnSync(process.execPath, [script, name, folder], { stdio: 'inherit' });
  if (status !== 0) process.exit(1);
}
