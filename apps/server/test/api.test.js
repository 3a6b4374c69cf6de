import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sharedPool as pool } from '@iscc-kit/testing/pool';
import { openCatalog, readEntry } from '@iscc-kit/catalog';
import { startServer } from '@iscc-kit/server';
import {
  describeWith,
  isccError,
  readShared,
  readSharedJson,
  repositoryRoot,
  temporaryFolder,
} from '@iscc-kit/testing';
import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv';
import { optionsIn } from 'iscc-kit';
import { zipOf } from '@iscc-kit/testing/archives';
import { aboutAt, cropOf, drawn, pgmOf, sceneOf } from '@iscc-kit/testing/scenes';
import { clientOf, formOf, refusal, useServers } from './client.js';

const HELLO_TEXT = 'ISCC:EADSKDNZNYGUUF5AMFEJLZ5P66CP5YKCOA3X7F36RWE4CIRCBTUWXYY';
const TOKEN = 'open-sesame';
const BEARER = { authorization: `Bearer ${TOKEN}` };

const start = useServers();

/** Checks an answer against the server's own OpenAPI document. */
async function expectAsDescribed({ call }, path, method, { status, body }) {
  const document = (await call('/openapi.json')).body;
  const { schema } = document.paths[path][method].responses[status].content['application/json'];
  const ajv = new Ajv({ strict: false });
  expect(ajv.validate({ ...schema, components: document.components }, body) || ajv.errors).toBe(
    true,
  );
  const { properties } = document.components.schemas[schema.$ref.split('/').at(-1)];
  expect(Object.keys(properties)).toEqual(expect.arrayContaining(Object.keys(body)));
}

describeWith('shared', "iscc-sdk's records", () => {
  test.each(['image/demo.jpg', 'text/demo.pdf'])('%s', async (name) => {
    const server = await start({ pool });
    const { iscc, name: title } = readSharedJson('samples/expected.json')[name];
    const answer = await server.upload(name, readShared(`samples/${name}`), '?thumbnail=1');
    expect(answer).toMatchObject({
      status: 201,
      body: { iscc, name: title, filename: name.split('/')[1] },
    });
    await expectAsDescribed(server, '/api/v1/iscc', 'post', answer);
  });
});

describe('POST /api/v1/iscc', () => {
  test('gives the record, with features in bytes unless they are declined', async () => {
    const { upload } = await start({ pool });
    const { body } = await upload('Grüße 東京.txt', 'Héllo World');
    expect(body).toMatchObject({
      name: 'Grüße 東京',
      features: [{ byte_offsets: true, sizes: [12] }],
    });
    expect(body.units[1]).toBe(HELLO_TEXT);
    expect(Object.keys(body)).not.toEqual(
      expect.arrayContaining([expect.stringMatching(/^(?:media_id|content)$/)]),
    );
    expect((await upload('a.txt', 'Hello', '?granular=False')).body).not.toHaveProperty('features');
  });

  test('the query gives the options, over those of the server', async () => {
    const { upload } = await start({ pool, profile: 'sdk' });
    const recordFor = async (query) => (await upload('a.txt', 'Hello World', query)).body;
    expect(await recordFor('?name=A+%26+B&bits=128')).toMatchObject({
      name: 'A & B',
      profile: 'sdk',
    });
    expect(await recordFor('?profile=default')).not.toHaveProperty('profile');
    const { units } = await pool.identify(Buffer.from('Hello World'), {
      edition: 'v1',
      filename: 'a.txt',
    });
    expect(await recordFor('?edition=v1')).toMatchObject({ units });
  });

  test.each([
    '',
    'jpg',
    'application/json',
    'application/x-www-form-urlencoded',
    'multipart/related',
  ])('the body is the file, though its type is "%s"', async (type) => {
    const { upload } = await start({ pool });
    expect((await upload('a.txt', 'Hello World', '', { 'content-type': type })).body.units[1]).toBe(
      HELLO_TEXT,
    );
  });

  test('a form gives what its file does', async () => {
    const { upload } = await start({ pool });
    const bytes = 'Hello World '.repeat(30_000);
    const { body, headers } = await formOf([['anything', new File([bytes], 'Grüße.txt')]]);
    expect((await upload(undefined, body, '', headers)).body).toEqual(
      (await upload('Grüße.txt', bytes)).body,
    );
  });

  test('a form that is cut off, has no file or has more is refused', async () => {
    const { upload } = await start({ pool });
    const file = ['file', new File(['Hello World'], 'a.txt')];
    const whole = await formOf([file]);
    const forms = [
      { ...whole, body: whole.body.subarray(0, whole.body.indexOf('World')) },
      { ...whole, headers: { 'content-type': 'multipart/form-data' } },
      ...(await Promise.all(
        [[], [['name', 'T']], [file, ['name', 'T']], [file, file]].map(formOf),
      )),
    ];
    for (const { body, headers } of forms) {
      expect(await upload(undefined, body, '', headers)).toMatchObject(
        refusal(400, 'INVALID_ARGUMENT', /form/),
      );
    }
  });

  test.each([
    [400, 'INVALID_ARGUMENT', /X-Upload-Filename/, [undefined, 'x']],
    [400, 'INVALID_ARGUMENT', /base64/, [undefined, 'x', '', { 'x-upload-filename': 'a b.txt' }]],
    [400, 'INVALID_ARGUMENT', /UTF-8/, [Buffer.of(0xe9), 'x']],
    [400, 'INVALID_ARGUMENT', /empty/, ['a.txt', '']],
    [400, 'INVALID_ARGUMENT', /no parameter "limits"/, ['a.txt', 'x', '?limits=1']],
    [400, 'INVALID_ARGUMENT', /once/, ['a.txt', 'x', '?name=a&name=b']],
    [400, 'INVALID_ARGUMENT', /^granular must be true or false/, ['a.txt', 'x', '?granular=no']],
    [400, 'INVALID_ARGUMENT', /^bits/, ['a.txt', 'x', '?bits=7']],
    [415, 'UNSUPPORTED', /Content-Encoding/, ['a.txt', 'x', '', { 'content-encoding': 'gzip' }]],
    [422, 'FILE_DAMAGED', /^a\.pdf: /, ['a.pdf', '%PDF-1.4']],
  ])('answers %i and %s for %s', async (status, code, message, args) => {
    const server = await start({ pool });
    const answer = await server.upload(...args);
    expect(answer).toMatchObject(refusal(status, code, message));
    await expectAsDescribed(server, '/api/v1/iscc', 'post', answer);
  });

  test('a name that is a path is only a name', async () => {
    const { upload } = await start({ pool });
    const { body } = await upload(
      join(temporaryFolder({ 'a.txt': 'other words' }), 'a.txt'),
      'Hello World',
    );
    expect([body.filename, body.units[1]]).toEqual(['a.txt', HELLO_TEXT]);
  });
});

test("explain gives the example of iscc-web's description", async () => {
  const server = await start({ pool });
  const iscc = 'ISCC:KMDMRJYGHHVRCZ5TM6U4G6D4MXA6LAXC4ZRPOKFU7JBEQXR2BJOS6NA';
  const answer = await server.call(`/api/v1/explain/${encodeURIComponent(iscc)}`);
  expect(answer.body).toMatchObject({
    iscc,
    readable: 'ISCC-VIDEO-V0-MSDI-c8a70639eb1167b367a9c3787c65c1e582e2e662f728b4fa42485e3a0a5d2f34',
    multiformat: 'uzAFTBsinBjnrEWezZ6nDeHxlweWC4uZi9yi0-kJIXjoKXS80',
    decomposed: 'AAA4RJYGHHVRCZ5T-CMAWPKODPB6GLQPF-GAAYFYXGML3SRNH2-IAAUESC6HIFF2LZU',
  });
  expect(answer.body.units[0]).toMatchObject({
    iscc_unit: 'ISCC:AAA4RJYGHHVRCZ5T',
    readable: 'META-NONE-V0-64-c8a70639eb1167b3',
  });
  expect(answer.body.units[1].hash_bits).toMatch(/^01100111[01]{56}$/);
  await expectAsDescribed(server, '/api/v1/explain/{iscc}', 'get', answer);
  expect((await server.call('/api/v1/explain/ISCC:AAA6D635YTR5XNF6')).body.units).toMatchObject([
    {
      hash_hex: 'e1fb7dc4e3dbb4be',
      hash_uint: '16283747162278048958',
      hash_bits: '1110000111111011011111011100010011100011110110111011010010111110',
    },
  ]);
  expect(await server.call('/api/v1/explain/ISCC:NOPE')).toMatchObject(
    refusal(400, 'INVALID_CODE'),
  );
  expect(await server.call('/api/v1/explain/%ff')).toMatchObject(refusal(400, 'INVALID_ARGUMENT'));
});

test('it has a health, a valid description, and a reason for each route that it lacks', async () => {
  const { call } = await start({ pool });
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  expect((await call('/health')).body).toEqual({ status: 'ok', version });
  expect(await new Validator().validate((await call('/openapi.json')).body)).toEqual({
    valid: true,
  });
  for (const route of [
    'GET iscc/1',
    'POST media',
    'GET media/1',
    'DELETE media/1',
    'GET metadata/1',
    'POST metadata/1',
  ]) {
    const [method, path] = route.split(' ');
    expect(await call(`/api/v1/${path}`, { method })).toMatchObject(
      refusal(501, 'UNSUPPORTED', /keeps no upload/),
    );
  }
  expect(await call(`/api/v1/search/${HELLO_TEXT}`)).toMatchObject(
    refusal(501, 'UNSUPPORTED', /no catalog/),
  );
  expect(await call('/')).toMatchObject(refusal(404, 'NOT_FOUND'));
});

test('it serves the files of the page, and no other', async () => {
  const folder = temporaryFolder({
    'page/index.html': '<p>',
    'page/assets/a.wasm': 'w',
    secret: 's',
  });
  const { call } = await start({ pool, page: join(folder, 'page') });
  expect(await call('/')).toMatchObject({
    body: '<p>',
    headers: { 'content-type': 'text/html; charset=utf-8' },
  });
  expect((await call('/assets/a.wasm')).headers['content-type']).toBe('application/wasm');
  for (const path of ['/../secret', '/%2e%2e/secret', '/assets']) {
    expect(await call(path)).toMatchObject(refusal(404, 'NOT_FOUND'));
  }
});

test('a search finds by code and by upload, and shows paths only with the token', async () => {
  const catalog = await openCatalog(join(temporaryFolder(), 'catalog'));
  const [pdf, text] = ['pdf', 'txt'].map((extension) =>
    join(repositoryRoot, `samples/lighthouse.${extension}`),
  );
  const entry = await readEntry(pool, pdf);
  await catalog.put([entry]);
  const [open, guarded] = [
    await start({ pool, catalog }),
    await start({ pool, catalog, token: TOKEN }),
  ];

  const byCode = await open.call(`/api/v1/search/${entry.iscc}`);
  const byFile = await open.post('/api/v1/search', 'query.txt', readFileSync(text));
  expect([byCode.body, byFile.body]).toMatchObject(
    ['identical', 'same content'].map((kind) => ({
      total: 1,
      matches: [{ kind, iscc: entry.iscc, filename: 'lighthouse.pdf' }],
    })),
  );
  expect(JSON.stringify([byCode, byFile])).not.toContain('samples');
  expect((await open.call(`/api/v1/search/${entry.iscc}?limit=0`)).body).toEqual({
    total: 1,
    matches: [],
  });
  const trusted = await guarded.call(`/api/v1/search/${entry.iscc}`, { headers: BEARER });
  expect(trusted.body.matches[0].path).toBe(pdf);
  await expectAsDescribed(open, '/api/v1/search', 'post', trusted);
  await catalog.close();
});

test('a search looks inside an upload, finds pieces, and says what it has not searched', async () => {
  const scene = sceneOf('work');
  const region = { x: 0.3, y: 0.3, width: 0.7, height: 0.7 };
  const folder = temporaryFolder({ 'work.pgm': pgmOf(drawn(600, 400, scene)) });
  const catalog = await openCatalog(join(folder, 'catalog'));
  const given = { license: 'https://creativecommons.org/licenses/by/4.0/' };
  await catalog.put([await readEntry(pool, join(folder, 'work.pgm'), { given })]);
  const server = await start({ pool, catalog });
  const box = zipOf({
    'crop.pgm': pgmOf(drawn(420, 280, cropOf(scene, region))),
    'own.txt': 'Words of my own',
    'broken.pdf': '%PDF-1.7',
  });
  const answer = await server.post('/api/v1/search', 'box.zip', box);
  expect(answer.body).toMatchObject({
    total: 1,
    matches: [
      {
        query: 'box.zip!/crop.pgm',
        kind: 'passage',
        ...given,
        passages: [{ region: aboutAt(region) }],
      },
    ],
    unmatched: ['box.zip!/own.txt'],
    unsearched: [{ query: 'box.zip!/broken.pdf', code: 'FILE_DAMAGED' }],
  });
  await expectAsDescribed(server, '/api/v1/search', 'post', answer);
  expect(await server.post('/api/v1/search', 'broken.pdf', '%PDF-1.7')).toMatchObject(
    refusal(422, 'FILE_DAMAGED'),
  );
  await catalog.close();
});

describe('access', () => {
  const statusFor = async ({ call }, headers) =>
    (await call(`/api/v1/explain/${HELLO_TEXT}`, { headers })).status;

  test('on loopback, a foreign Host or Origin is refused', async () => {
    const server = await start({ pool, allowHosts: ['proxy.example'] });
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    const own = [
      { host: 'localhost:1' },
      { host: '[::1]' },
      { origin: server.url },
      { host: 'Proxy.example', origin: 'https://proxy.example' },
    ];
    const foreign = [
      { host: 'other.example' },
      { host: '127.0.0.1.example' },
      { origin: 'http://other.example' },
      { origin: 'http://127.0.0.1:1' },
      { origin: 'null' },
    ];
    for (const headers of own)
      expect([headers, await statusFor(server, headers)]).toEqual([headers, 200]);
    for (const headers of foreign)
      expect([headers, await statusFor(server, headers)]).toEqual([headers, 403]);
    expect(await server.call('/health', { headers: foreign[0] })).toMatchObject(
      refusal(403, 'FORBIDDEN'),
    );
  });

  test('the token is asked of every call of the API, as a bearer or a password', async () => {
    const server = await start({ pool, token: TOKEN });
    for (const authorization of ['', 'Bearer wrong', TOKEN, `Basic ${btoa(`${TOKEN}:`)}`]) {
      expect(await statusFor(server, { authorization })).toBe(401);
    }
    expect(await server.upload('a.txt', 'x')).toMatchObject(refusal(401, 'UNAUTHORIZED'));
    expect(await statusFor(server, { authorization: `Basic ${btoa(`anyone:${TOKEN}`)}` })).toBe(
      200,
    );
    expect((await clientOf(server.url, BEARER).upload('a.txt', 'x')).status).toBe(201);
    expect((await server.call('/health')).status).toBe(200);
  });

  test.each([
    [{ host: '0.0.0.0' }, /token.*"noAuth"/],
    [{ host: '' }, /token.*"noAuth"/],
    [{ token: '' }, /token must be/],
    [{ token: TOKEN, noAuth: true }, /can't also let anyone in/],
    [{ port: 70_000 }, /^port/],
  ])('it does not start with %j', async (options, message) => {
    await expect(startServer({ pool, port: 0, ...options })).rejects.toEqual(
      isccError('INVALID_ARGUMENT', message),
    );
  });
});

test('an upload has a parameter for each option of the table but the limits', async () => {
  const { call } = await start({ pool });
  const { parameters } = (await call('/openapi.json')).body.paths['/api/v1/iscc'].post;
  const names = parameters.filter((one) => one.in === 'query').map(({ name }) => name);
  expect(names).toEqual([
    ...optionsIn('reading', 'record').filter((name) => name !== 'limits'),
    'semantic',
  ]);
});
