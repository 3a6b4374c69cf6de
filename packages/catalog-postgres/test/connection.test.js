import { inspect } from 'node:util';
import { openPostgresCatalog } from '@iscc-kit/catalog-postgres';
import { isUrlLike, withoutPassword } from '@iscc-kit/catalog-postgres/url';
import { describeWith } from '@iscc-kit/testing';
import { entryOf, pathsIn } from '@iscc-kit/testing/catalog-entries';
import { useServer } from './server.js';

test.each([
  ['postgres://me:secret@host:5432/db', 'postgres://me:***@host:5432/db'],
  ['postgres://me:s@e/c:r#e\nt@host/db', 'postgres://me:***@host/db'],
  ['postgres://me:sec?ret@host/db', 'postgres://me:***'],
  ['postgres://me:secret', 'postgres://me:***'],
  ['postgres://me:sec://ret@host', 'postgres://me:***@host'],
  ['postgres://host:5432/db?password=sec@ret', 'postgres://host:***'],
  ['postgres://me@host/db?pass%77ord=sec&ret', 'postgres://me@host/db?***'],
  ['postgres:/me:secret@host', 'postgres:***@host'],
  ['postgres//me:secret@host', 'postgres//me:***@host'],
  ['postgres:secret://x@host', 'postgres:***@host'],
  ['postgres:/secret@host', 'postgres:***@host'],
  ['jdbc:postgresql://me:secret@host', 'jdbc:***@host'],
  ['me:/secret@host', 'me:***@host'],
  ['host=db password = secret', 'host=db password =***'],
  ['postgres://me@host:5432/db', 'postgres://me@host:5432/db'],
  ['postgres://me@[::1]:5432/db', 'postgres://me@[::1]:5432/db'],
])('%j is a URL, and is shown as %j', (url, shown) => {
  expect([isUrlLike(url), withoutPassword(url)]).toEqual([true, shown]);
});

test.each(['postgres.sqlite', ':memory:', './a:b@c', '/a:/b', 'C:/a@b', 'C:\\a@b', 'me@home'])(
  '%j is a file',
  (name) => expect(isUrlLike(name)).toBe(false),
);

describeWith('postgres', 'a connection', () => {
  const server = useServer();

  test.each([
    ['postgres://iscc:hunter2@HOST/postgres', 'DATABASE_FAILED', /refused the login/],
    ['postgres://iscc@HOST/postgres?password=hunter2', 'DATABASE_FAILED', /refused the login/],
    ['postgres://iscc@HOST/postgres', 'DATABASE_FAILED', /login/],
    ['postgres://iscc:PASSWORD@HOST/absent', 'FILE_NOT_FOUND', /no such catalog/],
    ['postgres://iscc:PASSWORD@HOST/postgres', 'DATABASE_FAILED', /permission denied/],
    ['postgres://iscc:hunter2@HOST/x?ssl=true', 'DATABASE_FAILED', /SSL/],
    ['postgres://iscc:hunter2@HOST/x?sslcert=absent', 'INVALID_ARGUMENT', /can be read/],
    ['postgres://HOST/hunter2@HOST/x', 'INVALID_ARGUMENT', /percent-encoded/],
    ['postgres://iscc:a#hunter2@HOST/x', 'INVALID_ARGUMENT', /percent-encoded/],
    ['postgres://iscc:hunter2%ff@HOST/x', 'INVALID_ARGUMENT', /percent-encoded/],
    ['postgres://iscc:hunter2@HOSTx/x', 'INVALID_ARGUMENT', /must be like/],
    ['postgress://iscc:hunter2@HOST/x', 'INVALID_ARGUMENT', /must start with/],
  ])('to %s fails in one line, with no password anywhere', async (pattern, code, message) => {
    const host = `127.0.0.1:${server.port}`;
    const url = pattern.replaceAll('HOST', host).replace('PASSWORD', server.password);
    const error = await openPostgresCatalog(url).catch((thrown) => thrown);
    expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
    expect(error.message).not.toContain('\n');
    expect(inspect(error, { depth: null, showHidden: true })).not.toMatch(
      new RegExp(`hunter2|${server.password}`),
    );
  });

  test('a misspelt option is refused', async () => {
    await expect(openPostgresCatalog(server.newDatabase(), { creat: false })).rejects.toMatchObject(
      {
        code: 'INVALID_ARGUMENT',
      },
    );
  });

  test('takes a percent-encoded password', async () => {
    const password = 'p@ss/w:o?r#d% é';
    server.administer(`CREATE ROLE odd LOGIN IN ROLE iscc PASSWORD '${password}'`);
    const url = server.newDatabase().replace(/iscc:\w+/, `odd:${encodeURIComponent(password)}`);
    const catalog = await openPostgresCatalog(url);
    expect(await catalog.put([entryOf('/a')])).toBe(1);
    await catalog.close();
  });

  test('outlives restarts and a crash, and says when the server is down', async () => {
    const catalog = await openPostgresCatalog(server.newDatabase());
    await Promise.all(['/a', '/b'].map((path) => catalog.put([entryOf(path)])));
    await server.restart({ mode: 'immediate' });
    await catalog.put([entryOf('/c')]);
    let error;
    await server.restart({
      whileDown: () => catalog.put([entryOf('/lost')]).catch((thrown) => (error = thrown)),
    });
    expect(error.code).toBe('DATABASE_UNAVAILABLE');
    expect(await pathsIn(catalog)).toEqual(['/a', '/b', '/c']);
    await catalog.close();
  });
});
