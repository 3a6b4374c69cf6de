import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openCatalog, readEntry } from '@iscc-kit/catalog';
import { temporaryFolder } from '@iscc-kit/testing';
import { sharedPool as pool } from '@iscc-kit/testing/pool';
import { DatabaseSync } from '@photostructure/sqlite';

const NAME = 'catalog.sqlite';

/** Each runs on a catalog of two entries. What lies on the disk then is what the reader gets. */
const STATES = {
  'as it is': '',
  'of format 1': 'PRAGMA user_version = 1',
  'in WAL mode': 'PRAGMA journal_mode = WAL',
  'with a commit in its WAL': `CREATE TABLE kept AS SELECT * FROM items; DELETE FROM items;
    PRAGMA journal_mode = WAL; INSERT INTO items SELECT * FROM kept`,
  'with half a commit and its journal': `CREATE TABLE filling (a); PRAGMA cache_size = 1; BEGIN;
    DELETE FROM items; INSERT INTO filling VALUES (zeroblob(400000))`,
};

const MODES = {
  file: { file: 0o444, folder: 0o777 },
  folder: { file: 0o666, folder: 0o555 },
  'file and folder': { file: 0o444, folder: 0o555 },
};

const CASES = Object.keys(STATES).flatMap((state) => Object.keys(MODES).map((one) => [state, one]));

const filesIn = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));

const folders = [];
afterAll(() => {
  for (const folder of folders) chmodSync(folder, 0o700);
});

async function archiveOf(entries, state, mode) {
  const [live, folder] = [join(temporaryFolder(), NAME), temporaryFolder()];
  const catalog = await openCatalog(live);
  await catalog.put(entries);
  await catalog.close();
  const database = new DatabaseSync(live);
  database.exec(STATES[state]);
  for (const ending of ['', '-journal', '-wal'].filter((one) => existsSync(live + one))) {
    copyFileSync(live + ending, join(folder, NAME + ending));
    chmodSync(join(folder, NAME + ending), mode.file);
  }
  database.close();
  folders.push(folder);
  chmodSync(folder, mode.folder);
  return folder;
}

let before, results, temporary;
beforeAll(async () => {
  const files = temporaryFolder({ good: 'Ebb', rotten: 'Flow' });
  chmodSync(files, 0o755);
  const [good, rotten] = await Promise.all(
    ['good', 'rotten'].map((name) => readEntry(pool, join(files, name))),
  );
  const entries = [good, { ...rotten, datahash: good.datahash }];
  for (const [state, mode] of CASES) await archiveOf(entries, state, MODES[mode]);
  before = folders.map(filesIn);
  temporary = temporaryFolder();
  chmodSync(temporary, 0o777);
  const script = fileURLToPath(new URL('reader.js', import.meta.url));
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [script, good.path, ...folders.map((folder) => join(folder, NAME))],
    { encoding: 'utf8', env: { ...process.env, TMPDIR: temporary } },
  );
  expect(stderr).toBe('');
  results = JSON.parse(stdout);
}, 60_000);

test.each(CASES.map((one, at) => [...one, at]))(
  'a catalog %s is verified and searched, with its %s read-only',
  (state, _, at) => {
    expect(results[at]).toEqual({
      findings: [
        { status: 'ok', isUnrecorded: true },
        { status: 'corrupt', isUnrecorded: true },
      ],
      matches: ['good'],
      write: 'FILE_UNWRITABLE',
    });
    // Where it may, SQLite rolls half a commit back.
    expect(filesIn(folders[at])).toMatchObject(state.includes('half a commit') ? {} : before[at]);
  },
);

test('no copy of a catalog is left behind', () => {
  expect(readdirSync(temporary)).toEqual([]);
});
