import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { openCatalog, readEntry } from '@iscc-kit/catalog';
import { parse } from '@iscc-kit/codec';
import { repositoryRoot, seededBytes, temporaryFolder } from '@iscc-kit/testing';
import { sharedPool as pool } from '@iscc-kit/testing/pool';
import { formOf, refusal, useServers } from './client.js';

const HARBOUR = join(repositoryRoot, 'samples/harbour.png');
const start = useServers();

test("iscc-web's own example gets its defaults, and what is semantic gets 501", async () => {
  const { upload, post } = await start({ pool });
  const { status, body } = await upload(
    'a.png',
    readFileSync(HARBOUR),
    '?semantic=false&granular=true',
  );
  expect([status, body.units.map((unit) => parse(unit).bits), body.thumbnail.slice(0, 15)]).toEqual(
    [201, [256, 256, 256, 256], 'data:image/webp'],
  );
  expect(await upload('a.txt', 'Words', '?semantic=true')).toMatchObject(
    refusal(501, 'UNSUPPORTED'),
  );
  expect(await post('/api/v1/simprint', undefined, '{}')).toMatchObject(
    refusal(501, 'UNSUPPORTED'),
  );
});

test('under the profile sdk, an unknown type has a wide SUM code', async () => {
  const bytes = Buffer.concat([Buffer.alloc(64), seededBytes('unknown', 999)]);
  const { upload } = await start({ pool, profile: 'sdk' });
  const subTypeOf = async (query) => parse((await upload('a.bin', bytes, query)).body.iscc).subType;
  expect([
    await subTypeOf(''),
    await subTypeOf('?name=Mine'),
    await subTypeOf('?profile=default'),
  ]).toEqual(['WIDE', 'NONE', 'NONE']);
});

test('a named page may call it, and its preflight needs no token', async () => {
  const origin = 'https://app.example.org';
  const { call, upload } = await start({ pool, token: 'secret', allowOrigins: [`${origin}/`] });
  const asking = {
    'access-control-request-method': 'POST',
    'access-control-request-headers': 'authorization,x-upload-filename',
  };
  const preflight = (from) =>
    call('/api/v1/iscc', { method: 'OPTIONS', headers: { origin: from, ...asking } });
  const allowed = { 'access-control-allow-origin': origin };
  expect(await preflight(origin)).toMatchObject({
    status: 204,
    headers: { ...allowed, 'access-control-allow-headers': 'authorization,x-upload-filename' },
  });
  expect(await upload('a.txt', 'Words', '', { origin })).toMatchObject({
    status: 401,
    headers: allowed,
  });
  expect(
    await upload('a.txt', 'Words', '', { origin, authorization: 'Bearer secret' }),
  ).toMatchObject({ status: 201, headers: allowed });
  const other = await preflight('https://example.org');
  expect([other.status, other.headers['access-control-allow-origin']]).toEqual([403, undefined]);
  await expect(start({ pool, allowOrigins: ['*'] })).rejects.toThrow('allowOrigins');
});

test('each scheme has a header of its own', async () => {
  const { url } = await start({ pool, token: 'secret' });
  const [response] = await once(get(`${url}/api/v1/explain/x`, { agent: false }), 'response');
  expect(response.resume().headersDistinct['www-authenticate']).toEqual([
    'Basic realm="iscc"',
    'Bearer realm="iscc"',
  ]);
});

test("a form's file name gives the code of that name in the header", async () => {
  const { upload } = await start({ pool });
  const name = 'The "Log" 100%25.txt';
  const { body, headers } = await formOf([['file', new File(['Words'], name)]]);
  expect(body.includes('%22Log%22')).toBe(true);
  expect((await upload(undefined, body, '', headers)).body).toEqual(
    (await upload(name, 'Words')).body,
  );
});

test('SQLite is searched on another thread, which sees later entries and leaves the catalog open', async () => {
  const catalog = await openCatalog(join(temporaryFolder(), 'c.sqlite'));
  const store = catalog[Symbol.for('iscc-kit.catalog.store')];
  const { find } = store;
  let ownFinds = 0;
  store.find = (probes) => {
    ownFinds++;
    return find(probes);
  };
  const server = await start({ pool, catalog });
  const entry = await readEntry(pool, HARBOUR);
  const count = async () => (await server.call(`/api/v1/search/${entry.iscc}`)).body.total;
  expect(await count()).toBe(0);
  await catalog.put([entry]);
  expect([await count(), ownFinds]).toEqual([1, 0]);
  await server.close();
  expect([(await catalog.search(entry.iscc)).length, ownFinds]).toEqual([1, 1]);
  await catalog.close();
});
