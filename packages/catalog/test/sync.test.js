import { rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { sharedPool as pool } from '@iscc-kit/testing/pool';
import { createJobReader, openCatalog, readEntry, syncFolders } from '@iscc-kit/catalog';
import { isccError, temporaryFolder } from '@iscc-kit/testing';

const catalogs = [];
afterAll(() => Promise.all(catalogs.map((one) => one.close())));

async function collection(
  files = { 'a.txt': 'Hello World', 'b.txt': 'Tides', 'cut.pdf': '%PDF-1.4' },
) {
  const folder = temporaryFolder(files);
  const catalog = await openCatalog(join(folder, 'catalog.sqlite'));
  catalogs.push(catalog);
  async function sync(options, paths = [folder]) {
    const events = [];
    for await (const { status, path } of syncFolders(catalog, paths, { pool, ...options })) {
      events.push(`${status} ${basename(path)}`);
    }
    return events;
  }
  return { folder, catalog, sync, at: (name) => join(folder, name) };
}

test('it tells what it did about each file, and passes over the catalog itself', async () => {
  const { catalog, sync, at } = await collection();
  expect(await sync()).toEqual(['added a.txt', 'added b.txt', 'failed cut.pdf']);
  expect(await catalog.get(at('a.txt'))).toEqual(await readEntry(pool, at('a.txt')));
  expect((await catalog.search('ISCC:EAASKDNZNYGUUF5A'))[0].entry.path).toBe(at('a.txt'));

  rmSync(at('cut.pdf'));
  writeFileSync(at('b.txt'), 'Ebb and flow');
  expect(await sync()).toEqual(['unchanged a.txt', 'changed b.txt', 'vanished cut.pdf']);
  expect(await sync({}, [at('absent')])).toEqual(['unreachable absent']);
});

test('an event comes only once it is stored, and the loop may be left', async () => {
  const files = Object.fromEntries(Array.from({ length: 1001 }, (_, at) => [`${at}.txt`, 'x']));
  const { folder, catalog } = await collection(files);
  const events = syncFolders(catalog, [folder], { pool });
  const { value } = await events.next();
  await events.return();
  expect(await catalog.get(value.path)).toEqual(value.item);
  // A commit has at most 1,000 files, and this is the last.
  expect(await catalog.get(join(folder, '999.txt'))).toBeUndefined();
});

test('an abort or a wrong option stores nothing', async () => {
  const { catalog, sync, at } = await collection();
  await expect(sync({ signal: AbortSignal.abort() })).rejects.toEqual(isccError('ABORTED'));
  for (const options of [
    { limits: { pixel: 1 } },
    { edition: 'draft' },
    { pool: undefined },
    { jobs: 2 },
  ]) {
    await expect(sync(options)).rejects.toEqual(isccError('INVALID_ARGUMENT'));
  }
  expect(await catalog.get(at('a.txt'))).toBeUndefined();
});

test("a queue's reader makes the same items as a local run", async () => {
  const { folder, catalog, sync } = await collection();
  const jobs = [];
  const queue = { add: async (some) => void jobs.push(...some) };
  expect(await sync({ queue })).toEqual(['queued a.txt', 'queued b.txt', 'queued cut.pdf']);
  await sync();
  const read = createJobReader({ pool, roots: [folder] });
  for (const job of jobs) expect((await read(job)).item).toEqual(await catalog.get(job.path));
  expect(await read(jobs[0], await catalog.get(jobs[0].path))).toEqual({});
});
