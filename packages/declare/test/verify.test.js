import { inspect } from 'node:util';
import { didDocumentOf, generateKey, keyOf, parseDocuments, sign, verify } from '@iscc-kit/declare';
import { base58 } from '@scure/base';

const saying = (words) => expect.stringContaining(words);
const key = generateKey({ controller: 'did:web:example.org', keyId: 'main' });
const document = sign({ hello: 'world' }, key);
const statusesOf = async (...args) =>
  Object.fromEntries((await verify(...args)).checks.map(({ what, status }) => [what, status]));

test("a valid signature and the controller's key are two answers", async () => {
  const withDocument = (answer) => statusesOf(document, { fetchJson: async () => answer });
  const own = didDocumentOf(key);
  expect(await statusesOf(document)).toEqual({ signature: 'ok', controller: 'unchecked' });
  expect(await withDocument(own)).toEqual({ signature: 'ok', controller: 'ok' });
  for (const other of [
    didDocumentOf(generateKey({ controller: key.controller, keyId: 'main' })),
    didDocumentOf({ ...key, keyId: 'other' }),
    { ...own, id: 'did:web:other.example' },
    {
      ...own,
      verificationMethod: [{ ...own.verificationMethod[0], controller: 'did:web:other.example' }],
    },
    undefined,
  ])
    expect(await withDocument(other)).toEqual({ signature: 'ok', controller: 'failed' });
});

test('a did:key needs no look-up', async () => {
  const signedAs = (publicKey) =>
    sign({}, keyOf(key.secretKey, { controller: `did:key:${publicKey}` }));
  expect(await statusesOf(signedAs(key.publicKey))).toMatchObject({ controller: 'ok' });
  expect(await statusesOf(signedAs(generateKey().publicKey))).toMatchObject({
    controller: 'failed',
  });
});

test('another key than the expected one, and a second form of a signature, fail', async () => {
  expect(await statusesOf(document, { publicKey: generateKey().publicKey })).toEqual({
    signature: 'failed',
  });
  const bytes = Buffer.from(base58.decode(document.signature.proof.slice(1)));
  const order = 2n ** 252n + 27742317777372353535851937790883648493n;
  const larger = BigInt(`0x${bytes.subarray(32).reverse().toString('hex')}`) + order;
  bytes.set(Buffer.from(larger.toString(16).padStart(64, '0'), 'hex').reverse(), 32);
  const signature = { ...document.signature, proof: `z${base58.encode(bytes)}` };
  expect(await statusesOf({ ...document, signature })).toEqual({ signature: 'failed' });
  expect(() => sign(document, key)).toThrow(/has a signature already/);
});

test('no secret shows in a log of its key, or in an error', async () => {
  const error = await verify(document, { publicKey: key.secretKey }).catch((thrown) => thrown);
  expect(error.message).toMatch(/public key is not/);
  expect(inspect([key, error]) + JSON.stringify(key)).not.toContain(key.secretKey.slice(4, 20));
});

test.each([
  [
    ['{"a":1}', '', '{"b":"x\\":"}'],
    [1, 3],
  ],
  [['', '{', '  "a": { "b": 1 }', '}'], [2]],
  [
    ['{"a":1,"a":2}', '{"a":{"b":1,"\\u0062":2}}'],
    [saying('twice'), saying('twice')],
  ],
  [
    ['{"a":9007199254740993}', '[1]', '{"a"', '{}'],
    [saying('exactly'), saying('no JSON object'), saying('no JSON'), 4],
  ],
])('%j is read as documents', async (lines, expected) => {
  const found = [];
  for await (const { line, error } of parseDocuments(lines)) found.push(error?.message ?? line);
  expect(found).toEqual(expected);
});
