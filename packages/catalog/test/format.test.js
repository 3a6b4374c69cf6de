import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { openCatalog } from '@iscc-kit/catalog';
import { isccError, temporaryFolder } from '@iscc-kit/testing';
import { expectPiecesFound } from '@iscc-kit/testing/catalog-contract';
import { entryOf, listOf, pathsIn } from '@iscc-kit/testing/catalog-entries';
import { DatabaseSync } from '@photostructure/sqlite';
import { APPLICATION_ID, migrate, MIGRATIONS } from '../dist/archive/sqlite/schema.js';

const newPath = () => join(temporaryFolder(), 'catalog.sqlite');
const filesBeside = (path) =>
  readdirSync(dirname(path)).map((name) => [name, readFileSync(join(dirname(path), name), 'hex')]);

function withDatabase(path, work) {
  const database = new DatabaseSync(path, { timeout: 20_000 });
  try {
    return work(database);
  } finally {
    database.close();
  }
}
const running = (sql) => (path) => withDatabase(path, (database) => database.exec(sql));

/** As after a crash: SQLite would move the log into the file on opening and closing it. */
const withPendingLog = (sql) => (path) => {
  const live = newPath();
  withDatabase(live, (database) => {
    database.exec(`${sql}; PRAGMA journal_mode = WAL; CREATE TABLE pending (a)`);
    for (const ending of ['', '-wal']) copyFileSync(live + ending, path + ending);
  });
};

const NEWER = `PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${MIGRATIONS.length + 1}`;

describe.each([
  ['a new path', async () => {}],
  ['the path of a closed catalog', async (path) => (await openCatalog(path)).close()],
])('at %s', (_, before) => {
  test.each([
    ['a text', (path) => writeFileSync(path, 'My notes\n'), /not an ISCC catalog/],
    ["another application's database", running('CREATE TABLE items (a)'), /not an ISCC catalog/],
    [
      'a database with a pending log',
      withPendingLog('CREATE TABLE notes (a)'),
      /not an ISCC catalog/,
    ],
    ['a newer format', running(NEWER), /format version \d+.*Upgrade/],
    ['a newer format with a pending log', withPendingLog(NEWER), /format version \d+.*Upgrade/],
  ])('%s is refused untouched', async (__, make, message) => {
    const path = newPath();
    await before(path);
    writeFileSync(path, '');
    make(path);
    const files = filesBeside(path);
    await expect(openCatalog(path)).rejects.toEqual(isccError('UNSUPPORTED', message));
    expect(filesBeside(path)).toEqual(files);
  });
});

test('a missing catalog, a missing folder, a folder and a damaged catalog are named', async () => {
  const path = newPath();
  await expect(openCatalog(path, { create: false })).rejects.toEqual(
    isccError('FILE_NOT_FOUND', /catalog\.sqlite/),
  );
  await expect(openCatalog(join(path, 'below'))).rejects.toEqual(
    isccError('FILE_UNWRITABLE', /folder/),
  );
  await expect(openCatalog(dirname(path))).rejects.toEqual(isccError('UNSUPPORTED', /not a file/));
  expect(filesBeside(path)).toEqual([]);
  await (await openCatalog(path)).close();
  writeFileSync(path, readFileSync(path).fill(0xff, 100));
  await expect(openCatalog(path)).rejects.toEqual(isccError('FILE_DAMAGED'));
});

test('a catalog is one file, and may be open under two names', async () => {
  const [path, link] = [newPath(), newPath()];
  const catalog = await openCatalog(path);
  symlinkSync(path, link);
  const linked = await openCatalog(link);
  await linked.put([entryOf('a')]);
  await linked.close();
  expect(await pathsIn(catalog)).toEqual(['a']);
  expect(readdirSync(dirname(path))).toEqual(['catalog.sqlite']);
  await catalog.close();
});

describe('migrations', () => {
  const steps = [
    'CREATE TABLE runs (step)',
    'INSERT INTO runs VALUES (2)',
    'INSERT INTO runs VALUES (3)',
  ];
  const migrateTo = (path, some) => withDatabase(path, (database) => migrate(database, some));
  const stateOf = (path) =>
    withDatabase(path, (database) => ({
      ...database
        .prepare(
          'SELECT user_version AS version, (SELECT group_concat(step) FROM runs) AS runs FROM pragma_user_version',
        )
        .get(),
    }));

  test('run once each, and all or none', () => {
    const path = newPath();
    migrateTo(path, steps.slice(0, 2));
    expect(() => migrateTo(path, [...steps, 'INSERT INTO missing VALUES (4)'])).toThrow(/missing/);
    expect(stateOf(path)).toEqual({ version: 2, runs: '2' });
    migrateTo(path, steps);
    migrateTo(path, steps);
    expect(stateOf(path)).toEqual({ version: 3, runs: '2,3' });
  });

  test('are not repeated after waiting for a process that ran them', async () => {
    const path = newPath();
    migrateTo(path, steps.slice(0, 1));
    const script = `
      const database = new (require('@photostructure/sqlite').DatabaseSync)(process.argv[1], { timeout: 20000 });
      database.exec('BEGIN IMMEDIATE; INSERT INTO runs VALUES (2); PRAGMA user_version = 2');
      console.log('locked');
      setTimeout(() => database.exec('COMMIT'), 300);`;
    const other = spawn(process.execPath, ['-e', script, path], {
      cwd: new URL('.', import.meta.url).pathname,
    });
    const ended = once(other, 'close');
    await once(other.stdout, 'data');
    migrateTo(path, steps);
    expect(await ended).toEqual([0, null]);
    expect(stateOf(path)).toEqual({ version: 3, runs: '2,3' });
  });
});

const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
const jsonOf = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));
const versionAt = (path) =>
  withDatabase(path, (database) => database.prepare('PRAGMA user_version').get().user_version);

function copyOf(name) {
  const path = newPath();
  copyFileSync(fixture(name), path);
  return path;
}

async function expectFormat1Whole(path) {
  const items = jsonOf('format-1.json');
  const catalog = await openCatalog(path, { create: false });
  expect(await listOf(catalog)).toEqual(items);
  for (const entry of items.filter(({ error }) => !error)) {
    const itself = expect.objectContaining({ entry });
    expect(await catalog.get(entry.path, entry.edition)).toEqual(entry);
    for (const unit of entry.units) expect(await catalog.search(unit)).toContainEqual(itself);
  }
  const document = items.find(({ features }) => features);
  expect(await catalog.searchPassages(document)).toMatchObject([{ entry: document }]);
  await catalog.close();
}

// Users have files like these, so they are never written again. A new format adds its own.
test('a catalog of format 1 is migrated, and listed and searched whole', async () => {
  const path = copyOf('format-1.sqlite');
  await expectFormat1Whole(path);
  expect(versionAt(path)).toBe(MIGRATIONS.length);
});

test("a catalog of format 1 that can't be written to is read as it is", async () => {
  const path = copyOf('format-1.sqlite');
  // SQLite treats a file whose write version is unknown to it as read-only, even for root.
  writeFileSync(path, readFileSync(path).fill(3, 18, 19));
  await expectFormat1Whole(path);
  expect(versionAt(path)).toBe(1);
});

test.each([0, 0.3, 1])(
  'a migration that is killed %d ms after its first write loses nothing',
  async (delay) => {
    const path = copyOf('format-1.sqlite');
    const reader = new DatabaseSync(path);
    // The commit has to wait for this reader, so the journal is there to be seen.
    reader.exec('BEGIN; SELECT count(*) FROM items');
    const script = `
    const database = new (require('@photostructure/sqlite').DatabaseSync)(process.argv[1], { timeout: 20000 });
    import('../dist/archive/sqlite/schema.js').then(({ migrate }) => { migrate(database); for (;;); });`;
    const child = spawn(process.execPath, ['-e', script, path], {
      cwd: new URL('.', import.meta.url).pathname,
    });
    const ended = once(child, 'close');
    while (!existsSync(`${path}-journal`)) await setTimeout(1);
    if (delay > 0) reader.close();
    for (const end = performance.now() + delay; performance.now() < end;);
    child.kill('SIGKILL');
    expect(await ended).toEqual([null, 'SIGKILL']);
    if (delay === 0) reader.close();
    await expectFormat1Whole(path);
    expect(versionAt(path)).toBe(MIGRATIONS.length);
  },
  30_000,
);

test.each([
  ['is migrated', false, 3],
  ["can't be written to", true, 2],
])(
  'a catalog of format 2 that %s gives its entries and their histories',
  async (_, isReadOnly, version) => {
    const file = copyOf('format-2.sqlite');
    if (isReadOnly) writeFileSync(file, readFileSync(file).fill(3, 18, 19));
    const catalog = await openCatalog(file, { create: false });
    const dossiers = [];
    for await (const dossier of catalog.history()) dossiers.push(dossier);
    expect(dossiers).toEqual(jsonOf('format-2.json'));
    for (const { path, history } of dossiers) {
      for (const { entry } of history.filter(({ reason }) => reason !== 'moved')) {
        const matches = await catalog.search(entry.iscc, { history: true });
        expect(matches.map((match) => match.entry)).toContainEqual({ ...entry, path });
      }
    }
    await catalog.close();
    expect(versionAt(file)).toBe(version);
  },
);

test('a catalog of format 3 finds the pieces of its works', async () => {
  const catalog = await openCatalog(copyOf('format-3.sqlite'), { create: false });
  await expectPiecesFound(catalog);
  await catalog.close();
});
