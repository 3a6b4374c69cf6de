import { utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { sharedPool as pool } from '@iscc-kit/testing/pool';
import { createJobReader, openCatalog, readEntry, syncFolders } from '@iscc-kit/catalog';
import { temporaryFolder } from '@iscc-kit/testing';

const NOTES = {
  kind: 'extractor',
  name: 'notes',
  mediaTypes: ['x/note'],
  extensions: { note: 'x/note' },
};

/** The jobs for a folder's files, from an enqueuer that has the plugin. */
async function jobsIn(folder, options) {
  const catalog = await openCatalog(join(temporaryFolder(), 'catalog.sqlite'));
  const jobs = [];
  const queue = { add: async (more) => void jobs.push(...more) };
  const enqueuer = {
    identifyAll: () => pool.identifyAll([]),
    checkOptions: (options) => pool.checkOptions(options),
    plugins: [...pool.plugins, NOTES],
  };
  for await (const { status } of syncFolders(catalog, [folder], {
    ...options,
    pool: enqueuer,
    queue,
  }))
    expect(status).toBe('queued');
  await catalog.close();
  return jobs;
}

test.each([
  [{}, { 'a.NOTE': 'INCOMPLETE', 'b.txt': 'text/plain' }],
  [{ mediaType: 'x/note' }, { 'a.NOTE': 'INCOMPLETE', 'b.txt': 'INCOMPLETE' }],
])(
  'a file that failed for want of its plugin is not read without it later: %j',
  async (options, outcomes) => {
    const folder = temporaryFolder({ 'a.NOTE': 'Tides', 'b.txt': 'Ebb' });
    const read = createJobReader({ pool, roots: [folder] });
    const found = {};
    for (const job of await jobsIn(folder, options)) {
      const { item: failure } = await read(job, undefined);
      const { item } = await read({ ...job, request: {} }, failure);
      found[basename(job.path)] = item.error?.code ?? item.mediatype;
    }
    expect(found).toEqual(outcomes);
  },
);

test('other bytes with the same size and time fail the job, unless it accepts them', async () => {
  const folder = temporaryFolder();
  const path = join(folder, 'a.txt');
  function write(text) {
    writeFileSync(path, text);
    utimesSync(path, 1000, 1000);
  }
  write('Hello World');
  const earlier = await readEntry(pool, path);
  write('Hello Wxrld');
  const read = createJobReader({ pool, roots: [folder] });
  const readWith = (request) => read({ path, edition: 'iso', request }, earlier);
  const refused = await readWith({ force: true });
  expect([refused.item.error.code, refused.fileChanged]).toEqual(['FILE_CORRUPT', undefined]);
  const { item } = await readWith({ force: true, acceptCorrupt: true });
  expect(item).toEqual(await readEntry(pool, path));
});
