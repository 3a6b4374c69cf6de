import {
  declare,
  generateKey,
  HubError,
  lookUp,
  noteOf,
  openHub,
  receiptOf,
  resolve,
  verify,
} from '@iscc-kit/declare';
import { isccError } from '@iscc-kit/testing';
import { REFUSALS, startHub } from '@iscc-kit/testing/hub';
import { sharedPool as pool } from '@iscc-kit/testing/pool';

const key = generateKey({ controller: 'did:web:example.org' });
const recordOf = (text) => pool.identify(Buffer.from(text), { name: 'A work', bits: 256 });

let mock, hub, record;
const newNote = (own = key, of = record) => noteOf(of, own, { hubId: mock.id });
const posts = () => mock.requests.filter((request) => request.startsWith('POST')).length;

beforeAll(async () => void (record = await recordOf('Its words')));
beforeEach(async () => {
  mock = await startHub();
  hub = openHub(mock.url);
});
afterEach(() => mock.close());

test('a work is declared once, and is found by its ID and its hash', async () => {
  const { id, status } = await declare(hub, newNote());
  expect([status, await declare(hub, newNote(), { force: true }), posts()]).toEqual([
    'declared',
    { id, status: 'known' },
    1,
  ]);
  expect([await resolve(hub, id), ...(await lookUp(hub, record.datahash))]).toMatchObject(
    [0, 1].map(() => ({ iscc_id: id, iscc_code: record.iscc })),
  );
  expect(JSON.stringify(mock.log)).not.toContain('A work');
});

test("another key's bytes are declared only by force", async () => {
  const { id } = await declare(hub, newNote(generateKey()));
  await expect(declare(hub, newNote())).rejects.toMatchObject({
    status: 409,
    existingId: id,
    option: 'force',
  });
  expect(await declare(hub, newNote(), { force: true })).toMatchObject({ status: 'declared' });
});

test.each(REFUSALS)('%i %s is an error, and nothing is sent again', async (status, hubCode) => {
  mock.next = [status, hubCode];
  const error = await declare(hub, newNote()).catch((thrown) => thrown);
  expect([error instanceof HubError, posts()]).toEqual([true, 1]);
  expect(error).toMatchObject({
    code: 'HUB_REFUSED',
    status,
    hubCode,
    message: expect.stringContaining(hubCode),
  });
});

test.each(['lose answer', 'bad gateway'])(
  'after "%s", it is looked up and not sent again',
  async (fault) => {
    mock.next = fault;
    expect([await declare(hub, newNote()), posts()]).toEqual([
      { id: mock.log[0].iscc_id, status: 'recovered' },
      1,
    ]);
  },
);

test('a note that may not have arrived is not sent again either', async () => {
  mock.next = 'lose note';
  await expect(declare(hub, newNote())).rejects.toEqual(isccError('NO_ANSWER', /may have arrived/));
  expect(posts()).toBe(1);
});

test('each receipt of a growing log is valid offline, with its proof', async () => {
  for (let size = 1; size <= 7; size++) {
    await declare(hub, newNote(key, await recordOf(`Work ${size}`)));
    for (const { iscc_id: id } of mock.log) {
      const { checks } = await verify(await receiptOf(hub, id), { hubKey: mock.publicKey });
      expect(checks.map(({ what, status }) => `${what} ${status}`)).toEqual([
        'receipt ok',
        'inclusion ok',
        'signature ok',
        'controller unchecked',
      ]);
    }
  }
});

test('a receipt fails with the reason', async () => {
  await declare(hub, newNote());
  await declare(hub, newNote(key, await recordOf('Other words')));
  const failures = async (receipt, options = { hubKey: mock.publicKey }) =>
    (await verify(receipt, options)).checks
      .filter(({ status }) => status === 'failed')
      .map(({ message }) => message)
      .join();
  const good = mock.receiptOf(0);
  const claiming = (change) =>
    mock.receiptOf(0, (one) => ({
      ...one,
      credentialSubject: { ...one.credentialSubject, ...change },
    }));
  const { declaration } = good.credentialSubject;
  expect(await failures(good, {})).toMatch(/no known hub/);
  expect(await failures(good, { hubKey: key.publicKey })).toMatch(/proof is not valid/);
  expect(await failures({ ...good, issuer: 'did:web:other.example' })).toMatch(
    /proof is not valid/,
  );
  expect(await failures(claiming({ id: 'did:web:other.example' }))).toMatch(
    /not its note's signer/,
  );
  expect(
    await failures(claiming({ declaration: { ...declaration, iscc_id: 'ISCC:MEIGKV5N6NTVF4AB' } })),
  ).toMatch(/another hub/);
  expect(
    await failures(mock.receiptOf(0, (one) => ({ ...one, evidence: mock.receiptOf(1).evidence }))),
  ).toMatch(/log's root/);
  expect(
    await failures(good, { hubKey: mock.publicKey, record: await recordOf('Other words') }),
  ).toMatch(/other bytes/);
  expect(await failures(good, { hubKey: mock.publicKey, record })).toBe('');
});

test("a stranger's receipt for an ID of a known hub fails, whatever keys the stranger publishes", async () => {
  const stranger = await startHub({ id: 1 });
  await declare(openHub(stranger.url), noteOf(record, key, { hubId: 1 }));
  await stranger.close();
  const id = 'did:web:hub.example';
  const fetchJson = async () => ({
    id,
    verificationMethod: [{ controller: id, publicKeyMultibase: stranger.publicKey }],
  });
  expect((await verify(stranger.receiptOf(0), { fetchJson })).checks).toMatchObject([
    { status: 'failed', message: expect.stringMatching(/one of staging.iscc.id/) },
  ]);
});

test('a hub must be named by https, and a note must be whole', () => {
  for (const url of [
    'hub.example',
    'http://hub.example',
    'https://a:b@hub.example',
    'https://hub.example/?a',
  ])
    expect(() => openHub(url)).toThrow(/https URL/);
  expect(() =>
    noteOf(record, key, { hubId: 1, gateway: 'https://example.org/?id={iscc_id}' }),
  ).toThrow(/gateway/);
  expect(() => noteOf({ ...record, units: record.units.slice(1) }, key, { hubId: 1 })).toThrow(
    /don't make its code/,
  );
  expect(() =>
    noteOf({ ...record, warnings: [{ code: 'TOOL_MISSING' }] }, key, { hubId: 1 }),
  ).toThrow(/want of a tool/);
});
