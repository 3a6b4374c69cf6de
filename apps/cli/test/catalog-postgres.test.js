import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, temporaryFolder } from '@iscc-kit/testing';
import { startPostgres } from '@iscc-kit/testing/postgres';
import { connect } from '../../../packages/catalog-postgres/dist/connection.js';
import { LOCK } from '../../../packages/catalog-postgres/dist/schema.js';
import { collection, describeCatalogCommands, manyTexts, prose } from './catalog-commands.js';
import { BIN, iscc, until } from './run.js';

test('the driver is in no file that loads at the start, or for SQLite', () => {
  const dist = join(BIN, '../../dist');
  const textOf = (name) => readFileSync(join(dist, name), 'utf8');
  const names = readdirSync(dist).filter((name) => name.endsWith('.cjs'));
  const hasDriver = (name) => /node_modules\/(?:pg|graphile-worker)\//.test(textOf(name));
  const loaded = new Set([
    'main.cjs',
    ...names.filter((name) => /function withCatalog/.test(textOf(name))),
  ]);
  for (const name of loaded) {
    const atTopLevel = /^(?:\w+ \S+ = )?require\("\.\/(.+?)"\);$/gm;
    for (const [, next] of textOf(name).matchAll(atTopLevel)) loaded.add(next);
  }
  expect([...loaded]).toContainEqual(expect.stringMatching(/^main-core-/));
  expect(names.some(hasDriver)).toBe(true);
  expect([...loaded].filter(hasDriver)).toEqual([]);
});

describeWith('postgres', 'on PostgreSQL', () => {
  let server;
  beforeAll(async () => (server = await startPostgres()));
  afterAll(() => server?.stop());

  describeCatalogCommands(() => server.newDatabase());

  test('a catalog moves from SQLite and back, whole', async () => {
    const files = { ...manyTexts(3), 'd/É\t"\\.txt': prose('odd'), 'd/bad.pdf': '%PDF-1.4' };
    const first = collection('first.sqlite', files);
    await first.run(['add', 'd']);
    await first.run(['add', '--edition', 'v1', 'd/0.txt']);
    await first.run(['register', '--title', 'River', '--extra', '1999', 'd/1.txt']);
    const passages = ['search', '--json', '--passages', join(first.cwd, 'd/2.txt')];
    const found = await first.run(passages);
    let exported = await first.run(['export']);
    const original = exported.stdout;
    expect([exported.lines.length, found.lines.length]).toEqual([6, 1]);

    for (const location of [server.newDatabase().replace(':', 'ql:'), 'second.sqlite']) {
      const { run } = collection(location, {});
      expect((await run(['import'], { input: exported.stdout })).status).toBe(0);
      exported = await run(['export']);
      expect(exported.stdout).toBe(original);
      expect((await run(passages)).stdout).toBe(found.stdout);
    }
  });

  test('of two processes that register one title at once, one is told', async () => {
    const url = server.newDatabase();
    const { run, start, rows } = collection(url, manyTexts(2));
    await run(['import'], { input: '' });
    const database = connect(url);
    // Both are held at the lock, so that they do come at once.
    const runs = await database.transaction(async (sql) => {
      await sql(LOCK.alone);
      const both = [0, 1].map((at) => start('register', '--title', 'River', `d/${at}.txt`).done);
      await until(async () => (await sql('SELECT FROM pg_locks WHERE NOT granted')).length === 2);
      return both;
    });
    await database.close();
    const statuses = (await Promise.all(runs)).map(({ status }) => status);
    expect(statuses).toEqual(expect.arrayContaining([0, 1]));
    expect(await rows('list')).toHaveLength(1);
  });

  test('a server that is down gives one line', async () => {
    const { run } = collection(server.newDatabase(), {});
    let result;
    await server.restart({ whileDown: async () => (result = await run(['list'])) });
    expect(result).toMatchObject({
      status: 1,
      errors: [expect.stringMatching(/iscc:\*\*\*@.*can't be reached.*ECONNREFUSED/)],
    });
  });

  test.each([
    ['catalog list --catalog URL', 1],
    ['catalog add . --catalog postgres://iscc@HOST/x?password=hunter2', 1],
    ['catalog add . --catalog postgress://iscc:hunter2@HOST/x', 1],
    ['catalog add . --catalog postgres:/iscc:hunter2@HOST/x', 1],
    ['catalog add . --catalog iscc:hunter2@HOST', 1],
    ['catalog add . --catalog postgres://iscc:a/$&\thunter2@HOST/x', 1],
    ['catalog list --catlog=URL', 2],
    ['catalog list -cURL', 2],
    ['catalog URL', 2],
    ['catalog export URL', 2],
    ['catalog add --json URL', 2],
    ['catalog add . ISCC_CATALOG=URL', 2],
    ['catalog add . --jobs=URL', 2],
    ['catalog add . --limit URL?a=b', 2],
    ['catalog add . --plugin URL', 2],
    ['worker --root URL', 2],
    ['sum --catalog=URL', 2],
    ['explain URL', 2],
    ['URL', 2],
    ['catalog list --help', 0],
    ['worker --help', 0],
  ])('iscc %s shows no password, and makes no file', async (line, status) => {
    const fill = (text) =>
      text
        .replace('URL', 'postgres://iscc:hunter2@HOST/x')
        .replace('HOST', `127.0.0.1:${server.port}`);
    const cwd = temporaryFolder();
    const env = { ...process.env, ISCC_CATALOG: fill('URL') };
    const result = await iscc(fill(line).split(' '), { cwd, env });
    expect(result.stdout + result.stderr).not.toContain('hunter2');
    expect([result.status, result.errors.length]).toEqual([status, status ? 1 : 0]);
    expect(readdirSync(cwd)).toEqual([]);
  });
});
