import { setTimeout } from 'node:timers/promises';
import { openPostgresCatalog } from '@iscc-kit/catalog-postgres';
import { describeWith, seededBytes } from '@iscc-kit/testing';
import { describeCatalog } from '@iscc-kit/testing/catalog-contract';
import { bodyOf, entryOf, range } from '@iscc-kit/testing/catalog-entries';
import { openDatabase } from '../dist/open.js';
import { createPostgresStore, lockTables } from '../dist/store.js';
import { useServer } from './server.js';

const rowOf = (path, bands = [], json = '{}') => ({
  path,
  edition: 'iso',
  json,
  heads: bands.map((band) => ({ kind: 1, bands: [band, band, band, band] })),
});

const nodesOf = (plan) => [plan, ...(plan.Plans ?? []).flatMap(nodesOf)];

describeWith('postgres', 'on PostgreSQL', () => {
  const server = useServer({ default_transaction_isolation: 'serializable' });

  // This collation puts "a" before "B", and ignores punctuation.
  const newDatabase = () => server.newDatabase("LOCALE_PROVIDER icu ICU_LOCALE 'en-u-ka-shifted'");

  describeCatalog('a database', () => {
    const url = newDatabase();
    return () => openPostgresCatalog(url);
  });

  const databases = [];
  afterEach(() => Promise.all(databases.splice(0).map((database) => database.close())));
  async function openStore(url = newDatabase()) {
    const database = await openDatabase(url);
    databases.push(database);
    return { url, database, store: createPostgresStore(database) };
  }

  test('json comes back as the text that it was', async () => {
    const { store } = await openStore();
    const json = String.raw`{"b": 1.0,  "a":"\u0000\ud800\\ \" é😀","b":1e400}`;
    await store.write([rowOf('NULL', [], json)]);
    expect(await store.read({ from: '' }, 9)).toEqual([{ path: 'NULL', edition: 'iso', json }]);
  });

  test('paths that differ only after 4000 bytes are kept apart, and paged in order', async () => {
    const { store } = await openStore();
    const bytes = seededBytes('long', 2000);
    const letterAt = (at) => String.fromCodePoint(0x20000 + bytes.readUInt16BE(2 * at));
    const start = range(0, 1000).map(letterAt).join('');
    const paths = ['', '/B', '/a', '/b', 'é'].map((end) => start + end);
    for (const json of ['1', '2'])
      await store.write(paths.toReversed().map((path) => rowOf(path, [], json)));
    const first = await store.read({ from: '' }, 2);
    const rest = await store.read({ from: '' }, 9, first.at(-1));
    expect([...first, ...rest].map(({ path, json }) => [path, json])).toEqual(
      paths.map((path) => [path, '2']),
    );
    expect(await store.delete({ from: `${start}/`, to: `${start}0` })).toHaveLength(3);
  });

  test('writers of the same paths neither deadlock nor leave stale heads', async () => {
    const { url, store } = await openStore();
    const write = (writer) => {
      const rows = range(0, 1200).map((at) => rowOf(`/${at}`, [writer], `${writer}`));
      if (writer % 2) rows.reverse();
      if (writer % 3) return store.write(rows);
      return store.transaction(async (inner) => {
        await inner.write(rows.slice(600));
        await inner.write(rows.slice(0, 600));
      });
    };
    await Promise.all(range(1, 14).map(write));
    const counts = `SELECT count(*), count(*) FILTER (WHERE json = (bits & 65535)::text)
      FROM iscc.items FULL JOIN iscc.heads ON item = id`;
    expect(server.psql(url, counts)).toBe('1200|1200');
  });

  test('transactions of different connections never overlap', async () => {
    const { url, store } = await openStore();
    const events = [];
    const work = async () => {
      events.push('in');
      await setTimeout(100);
      events.push('out');
    };
    const other = (await openStore(url)).store;
    await Promise.all([store.transaction(work), other.transaction(work)]);
    expect(events).toEqual(['in', 'out', 'in', 'out']);
  });

  test.each([
    ['no statistics', 'SELECT 1'],
    ['the statistics of one entry', 'ANALYZE iscc.items, iscc.heads'],
  ])('after a bulk import with %s, indexes find the rows and filter them', async (_, prepare) => {
    const { url, database } = await openStore();
    const catalog = await openPostgresCatalog(url);
    await catalog.put([entryOf('/first', { text: bodyOf('first') })]);
    server.psql(url, prepare);
    await catalog.put(range(0, 2000).map((at) => entryOf(`/${at}`)));
    await catalog.close();

    const nodes = [];
    await database.transaction(async (sql) => {
      const tables = await lockTables(async (text, values) => {
        if (values) {
          const [explained] = await sql(`EXPLAIN (ANALYZE, FORMAT JSON) ${text}`, values);
          nodes.push(...nodesOf(explained['QUERY PLAN'][0].Plan));
        }
        return sql(text, values);
      }, 'alone');
      await sql(`INSERT INTO iscc.heads SELECT min(id), 0, 7 FROM iscc.items`);
      const probe = { kind: 7, bands: [0, 0, 0, 1], radius: 1, values: [[0], [0], [0], [1]] };
      expect(await tables.rowsOf(await tables.find([probe]))).toMatchObject([{ path: '/first' }]);
      expect(await tables.read({ from: '/15' }, 10)).toHaveLength(10);
      await tables.update([{ path: '/15', edition: 'iso' }], () => []);
    });

    const scans = nodes.filter((node) => node['Relation Name']);
    expect(scans.map((scan) => scan['Index Name'])).toEqual([
      ...[0, 1, 2, 3, 0].map((band) => `heads_band${band}`),
      'items_pkey',
      'items_key',
      'items_key',
    ]);
    for (const scan of scans) {
      expect(scan['Index Cond']).toBeDefined();
      expect(scan['Actual Rows']).toBeLessThan(50);
    }
    for (const scan of scans.slice(0, 5)) expect(scan.Filter).toMatch(/bit_count/);
  });
});
