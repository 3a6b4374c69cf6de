import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openCatalog, syncFolders } from '@iscc-kit/catalog';
import { temporaryFolder } from '@iscc-kit/testing';
import { sharedPool as pool } from '@iscc-kit/testing/pool';

test.each([
  ['cut short', 'Hello', {}, ['corrupt', 'corrupt', 'unchanged']],
  [
    'with a changed byte, under force',
    'Hello Wxrld',
    { force: true },
    ['corrupt', 'corrupt', 'unchanged'],
  ],
  ['grown, as by a tag', 'Hello World, and more', {}, ['changed', 'unchanged', 'corrupt']],
])('a file that keeps its time, %s', async (_, text, options, expected) => {
  const folder = temporaryFolder();
  const catalog = await openCatalog(join(temporaryFolder(), 'c.sqlite'));
  async function statusAfter(written, more) {
    writeFileSync(join(folder, 'a.txt'), written);
    utimesSync(join(folder, 'a.txt'), 1000, 1000);
    const statuses = [];
    for await (const { status } of syncFolders(catalog, [folder], { pool, ...more }))
      statuses.push(status);
    return statuses.join();
  }
  await statusAfter('Hello World');
  const found = [await statusAfter(text, options), await statusAfter(text)];
  expect([...found, await statusAfter('Hello World')]).toEqual(expected);
  await catalog.close();
});
