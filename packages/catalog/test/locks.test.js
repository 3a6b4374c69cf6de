import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { sharedPool as pool } from '@iscc-kit/testing/pool';
import { findDuplicateFiles, openCatalog, syncFolders } from '@iscc-kit/catalog';
import { temporaryFolder } from '@iscc-kit/testing';
import { DatabaseSync } from '@photostructure/sqlite';

const CODE = 'ISCC:EAASKDNZNYGUUF5A';

test.each([
  ['get', async (catalog) => [await catalog.get('a')]],
  ['search', (catalog) => catalog.search(CODE)],
  ['a scan', (catalog) => catalog.search(CODE, { radius: 64 })],
  ['remove', (catalog) => catalog.remove('a')],
])('%s waits while another connection commits', async (_, work) => {
  const path = join(temporaryFolder(), 'catalog');
  const catalog = await openCatalog(path);
  await catalog.put([{ path: 'a', units: [CODE] }]);
  const other = new DatabaseSync(path);
  other.exec('BEGIN EXCLUSIVE');
  const [found] = await Promise.all([work(catalog), setTimeout(50).then(() => other.close())]);
  expect(found).toEqual([expect.any(Object)]);
  await catalog.close();
});

/** Whether another process is kept from writing. */
function isLocked(path) {
  const script = `new (require('@photostructure/sqlite').DatabaseSync)(process.argv[1]).exec('BEGIN IMMEDIATE')`;
  const cwd = new URL('.', import.meta.url).pathname;
  return /locked/.test(spawnSync(process.execPath, ['-e', script, path], { cwd }).stderr);
}

test('a lock outlasts an opening on another thread, and walks that pass the file', async () => {
  const path = join(temporaryFolder(), 'catalog');
  await (await openCatalog(path)).close();
  const writer = new DatabaseSync(path);
  expect(isLocked(path)).toBe(false);
  writer.exec('BEGIN IMMEDIATE');

  const entry = new URL('../dist/index.js', import.meta.url).href;
  const script = `import(${JSON.stringify(entry)}).then(async ({ openCatalog }) => (await openCatalog(${JSON.stringify(path)})).close())`;
  expect(await once(new Worker(script, { eval: true }), 'exit')).toEqual([0]);
  const other = await openCatalog(`${path}-other`);
  for await (const { status } of syncFolders(other, [dirname(path)], { pool }))
    expect(status).toBe('added');
  // Only a file that shares its size is opened.
  writeFileSync(`${path}-twin`, Buffer.alloc(statSync(path).size));
  for (const identical of [false, true])
    await findDuplicateFiles([dirname(path)], { pool, identical });
  await other.close();

  expect(isLocked(path)).toBe(true);
  writer.close();
});
