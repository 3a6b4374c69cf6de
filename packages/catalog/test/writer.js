/**
 * `node writer.js CATALOG NAME BATCHES SIZE` puts batches of entries, and prints each path once `put`
 * has returned. It first says "ready" on stderr and waits for the end of its input.
 */
import { readFileSync, writeSync } from 'node:fs';
import { entryOf, range } from '@iscc-kit/testing/catalog-entries';
import '@photostructure/sqlite';
import { openCatalog } from '../dist/archive/sqlite/open.js';

const [path, name, batches, size] = process.argv.slice(2);
writeSync(2, 'ready\n');
readFileSync(0);
try {
  const catalog = await openCatalog(path);
  for (let batch = 0; batch < Number(batches); batch++) {
    const entries = range(0, Number(size)).map((at) => entryOf(`${name} ${batch} ${at}`));
    await catalog.put(entries);
    writeSync(1, entries.map((entry) => `${entry.path}\n`).join(''));
  }
  await catalog.close();
} catch (error) {
  writeSync(2, `${error.code}: ${error.message}\n`);
  process.exitCode = 1;
}
