import { readFileSync } from 'node:fs';
import { openPostgresCatalog } from '@iscc-kit/catalog-postgres';
import { describeWith } from '@iscc-kit/testing';
import { listOf, range } from '@iscc-kit/testing/catalog-entries';
import { connect } from '../dist/connection.js';
import { migrate, MIGRATIONS } from '../dist/schema.js';
import { useServer } from './server.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

async function migrateTo(url, steps) {
  const database = connect(url);
  await migrate(database, { steps }).finally(() => database.close());
}

describeWith('postgres', 'the schema', () => {
  const server = useServer();
  const versionIn = (url) => Number(server.psql(url, 'SELECT version FROM iscc.format'));

  test('a catalog of version 1 opens, with all that was in it', async () => {
    const url = server.newDatabase();
    server.psql(url, fixture('version-1.sql'));
    // The dump was made of the same items as SQLite's fixture.
    const items = JSON.parse(fixture('../../../catalog/test/fixtures/format-1.json'));
    const catalog = await openPostgresCatalog(url, { create: false });
    expect(await listOf(catalog)).toEqual(items);
    for (const entry of items.filter(({ error }) => !error))
      expect((await catalog.search(entry)).map((match) => match.entry)).toContainEqual(entry);
    await catalog.put(items);
    expect(await listOf(catalog)).toEqual(items);
    await catalog.close();

    const fresh = server.newDatabase();
    await migrateTo(fresh, MIGRATIONS);
    const schemaOf = (one) => server.dump(one, '--schema-only', '--schema=iscc');
    expect(schemaOf(url)).toBe(schemaOf(fresh));
  });

  test.each([
    ['CREATE TABLE iscc.items (precious text)', /not an ISCC catalog/],
    ['CREATE TABLE iscc.format AS SELECT 1 AS version', /not an ISCC catalog/],
    ["CREATE FUNCTION iscc.f() RETURNS int AS 'SELECT 1' LANGUAGE sql", /not an ISCC catalog/],
    [`${MIGRATIONS[0]}; UPDATE iscc.format SET version = 99`, /version 99.*Upgrade/],
  ])('a foreign or newer one is refused untouched: %#', async (sql, message) => {
    const url = server.newDatabase();
    server.psql(url, `CREATE SCHEMA iscc; ${sql}`);
    const before = server.dump(url);
    await expect(openPostgresCatalog(url)).rejects.toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringMatching(message),
    });
    expect(server.dump(url)).toBe(before);
  });

  test('it is made only if asked for, also in an empty schema that is there', async () => {
    const url = server.newDatabase();
    await expect(openPostgresCatalog(url, { create: false })).rejects.toMatchObject({
      code: 'FILE_NOT_FOUND',
    });
    server.psql(url, 'CREATE SCHEMA iscc');
    await (await openPostgresCatalog(url)).close();
    expect(versionIn(url)).toBe(MIGRATIONS.length);
  });

  test.each(['LATIN1', 'SQL_ASCII'])('a database in %s is refused', async (encoding) => {
    const url = server.newDatabase(`ENCODING '${encoding}'`);
    await expect(openPostgresCatalog(url)).rejects.toThrow(/encoding is .*needs UTF8/);
  });

  test('steps run all or none, and once however many start together', async () => {
    const url = server.newDatabase();
    const together = (steps) => Promise.all(range(0, 8).map(() => migrateTo(url, steps)));
    await together(MIGRATIONS);
    const before = server.dump(url);
    const steps = [...MIGRATIONS, 'CREATE TABLE iscc.later ()'];
    await expect(migrateTo(url, [...steps, 'SELECT 1 / 0'])).rejects.toThrow(/division by zero/);
    expect(server.dump(url)).toBe(before);
    await together(steps);
    expect(versionIn(url)).toBe(steps.length);
  });
});
