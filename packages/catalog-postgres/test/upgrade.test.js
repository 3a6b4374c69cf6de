import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { openPostgresCatalog } from '@iscc-kit/catalog-postgres';
import { openQueue } from '@iscc-kit/catalog-postgres/queue';
import { describeWith } from '@iscc-kit/testing';
import { entryOf, listOf } from '@iscc-kit/testing/catalog-entries';
import { expectPiecesFound } from '@iscc-kit/testing/catalog-contract';
import { connect } from '../dist/connection.js';
import { LOCK, migrate, MIGRATIONS } from '../dist/schema.js';
import { useClosing, useServer } from './server.js';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const fixture = (name) => readFileSync(pathOf(`fixtures/${name}`), 'utf8');
const ITEMS = JSON.parse(fixture('../../../catalog/test/fixtures/format-1.json'));

describeWith('postgres', 'schema versions', () => {
  const server = useServer();
  const closing = useClosing();
  const versionIn = (url) => server.psql(url, 'SELECT version FROM iscc.format');
  const schemaOf = (url) => server.dump(url, '--schema-only', '--schema=iscc');
  function restored(version) {
    const url = server.newDatabase();
    server.psql(url, fixture(`version-${version}.sql`));
    return url;
  }

  test('the fixture of version 2 opens, and every entry that it ever had is found', async () => {
    const url = restored(2);
    const lines = JSON.parse(fixture('version-2.json'));
    const catalog = await closing(openPostgresCatalog(url, { create: false }));
    const exported = [];
    for await (const line of catalog.export()) exported.push(line);
    expect(exported).toEqual(lines);
    for (const { entry } of lines.flatMap((line) => line['@history'] ?? []))
      expect(await catalog.search(entry, { history: true })).toHaveLength(1);
    const queue = await closing(openQueue(url));
    expect(await queue.status()).toMatchObject({ queued: 1, done: 2, failed: 1 });

    const fresh = server.newDatabase();
    await closing(openPostgresCatalog(fresh));
    expect(schemaOf(url)).toBe(schemaOf(fresh));
  });

  test('an upgrade that is killed at any point leaves one version or the other, whole', async () => {
    const url = restored(1);
    const before = server.dump(url);
    function killAt(statement) {
      const child = spawnSync(process.execPath, [pathOf('killed-upgrade.js'), url, statement]);
      expect(child.signal).toBe('SIGKILL');
      // The server may still be at work on what it was sent.
      server.psql(url, LOCK.alone);
    }
    for (const statement of [LOCK.alone, ...MIGRATIONS.slice(1), 'UPDATE iscc.format']) {
      killAt(statement);
      expect(server.dump(url)).toBe(before);
    }
    killAt('COMMIT');
    expect(versionIn(url)).toBe('3');
    expect(await listOf(await closing(openPostgresCatalog(url)))).toEqual(ITEMS);
  });

  test.each([
    [1, '', ''],
    [2, ', dropped', ', false'],
  ])(
    'a release that knows only version %i neither opens it nor, if it is running, writes',
    async (version, column, value) => {
      const url = restored(version);
      const write = `INSERT INTO iscc.items (path, digest, edition, json${column}) VALUES ('/works/text', '', 'iso', '{}'${value})
      ON CONFLICT (left(path, 500), digest, edition) DO UPDATE SET json = excluded.json`;
      server.psql(url, `BEGIN; ${write}; ROLLBACK`);
      await closing(openPostgresCatalog(url));
      const older = migrate(await closing(connect(url)), { steps: MIGRATIONS.slice(0, version) });
      await expect(older).rejects.toThrow(/version 3.*Upgrade/);
      expect(() => server.psql(url, write)).toThrow(/not-null|does not exist/);
    },
  );

  test('version 2 gives its status to a session that only reads', async () => {
    const url = `${restored(2)}?options=-cdefault_transaction_read_only%3Don`;
    const queue = await closing(openQueue(url));
    expect(await queue.status()).toMatchObject({ queued: 1, done: 2, failed: 1 });
    expect(versionIn(url)).toBe('2');
  });

  test('the fixture of version 3 finds the pieces of its works', async () => {
    const catalog = await closing(openPostgresCatalog(restored(3), { create: false }));
    await expectPiecesFound(catalog);
  });

  describe('version 1 is read as it is, and written once it can be upgraded', () => {
    function asRole(url, role, rights) {
      server.administer(`CREATE ROLE ${role} LOGIN PASSWORD '${server.password}'`);
      server.psql(
        url,
        `GRANT USAGE ON SCHEMA iscc TO ${role}; GRANT ${rights} ON ALL TABLES IN SCHEMA iscc TO ${role}`,
      );
      return url.replace('//iscc:', `//${role}:`);
    }

    async function expectOnlyRead(url, reason) {
      const catalog = await closing(openPostgresCatalog(url));
      const queue = await closing(openQueue(url));
      expect(await listOf(catalog)).toEqual(ITEMS);
      expect((await catalog.search(ITEMS[0]))[0].entry).toEqual(ITEMS[0]);
      expect(await queue.status()).toMatchObject({ done: 11, failed: 1 });
      await expect(catalog.put([entryOf('/a')])).rejects.toThrow(reason);
      await expect(catalog.remove('/works')).rejects.toThrow(reason);
      await expect(queue.add([{ path: '/a', edition: 'iso' }])).rejects.toThrow(reason);
      expect(versionIn(url)).toBe('1');
      return catalog;
    }

    test('by a role that only reads', () =>
      expectOnlyRead(asRole(restored(1), 'reader', 'SELECT'), /as the owner/));

    test('by a session that only reads, as on a standby', () =>
      expectOnlyRead(`${restored(1)}?options=-cdefault_transaction_read_only%3Don`, /can write/));

    test("by a role that writes and doesn't own the tables", async () => {
      const url = restored(1);
      const catalog = await expectOnlyRead(asRole(url, 'writer', 'ALL'), /as the owner/);
      await closing(openPostgresCatalog(url));
      expect(await catalog.put([entryOf('/a')])).toBe(1);
    });

    test('while older workers are running', async () => {
      const url = restored(1);
      server.psql(url, "INSERT INTO iscc.workers VALUES ('old', now(), '1 hour')");
      const catalog = await expectOnlyRead(url, /Stop them first/);
      server.psql(url, "UPDATE iscc.workers SET seen = now() - interval '2 hours'");
      expect(await catalog.put([entryOf('/a')])).toBe(1);
    });
  });
});
