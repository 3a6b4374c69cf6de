import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { openCatalog } from '@iscc-kit/catalog';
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
