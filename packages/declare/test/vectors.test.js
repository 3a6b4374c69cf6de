import { readFileSync } from 'node:fs';
import {
  checkCredential,
  checkInclusion,
  didDocumentOf,
  HUBS,
  keyOf,
  noteOf,
  readId,
  sign,
  urlOfController,
  verify,
} from '@iscc-kit/declare';

const read = (name) =>
  JSON.parse(readFileSync(new URL(`vectors/${name}.json`, import.meta.url), 'utf8'));
const { key, signed, didDocument, credential } = read('signatures');
const { liveNote, inclusion, ids, hubs } = read('declarations');

/** A copy for each text or number in it, with a character or the value changed. */
function changedCopies(value) {
  if (typeof value === 'number') return [value + 1];
  if (typeof value === 'string') {
    const at = value.length >> 1;
    return [value.slice(0, at) + (value[at] === 'a' ? 'b' : 'a') + value.slice(at + 1)];
  }
  return Object.entries(value).flatMap(([name, inner]) =>
    changedCopies(inner).map((copy) => Object.assign(structuredClone(value), { [name]: copy })),
  );
}

async function expectOnlyItValid(document, options) {
  const copies = [document, ...changedCopies(document), { ...document, more: 1 }];
  const verdicts = await Promise.all(copies.map((copy) => verify(copy, options)));
  expect(verdicts.map(({ isValid }) => isValid)).toEqual(copies.map((copy) => copy === document));
}

test.each(signed)(
  'the signature of the kind $kind is made again, and no changed copy has it',
  async ({ document }) => {
    const { signature, ...unsigned } = document;
    const own = keyOf(key.secret, { controller: signature.controller });
    expect(sign(unsigned, own, { onlyProof: !signature.pubkey })).toEqual(document);
    await expectOnlyItValid(document, { publicKey: key.public });
  },
);

test("a DID's document and its address are the published ones", () => {
  expect(didDocumentOf(keyOf(key.secret, { controller: key.controller }))).toEqual(
    didDocument.document,
  );
  const controllers = [key.controller, 'did:web:example.org', 'did:web:example.org%3A8443:a:b'];
  expect(controllers.map((one) => urlOfController(one).href)).toEqual([
    didDocument.url,
    'https://example.org/.well-known/did.json',
    'https://example.org:8443/a/b/did.json',
  ]);
});

test('the first note of iscc.id is valid, and a note of its record has its members', async () => {
  await expectOnlyItValid(liveNote.note);
  const {
    iscc_code: iscc,
    units,
    datahash,
    metahash,
    gateway,
    timestamp: _,
    signature: __,
    ...rest
  } = liveNote.note;
  expect(
    noteOf({ iscc, units, datahash, metahash }, keyOf(key.secret), { hubId: 1, gateway }),
  ).toEqual({
    ...rest,
    iscc_code: iscc,
    units,
    datahash,
    metahash,
    gateway,
    nonce: expect.stringMatching(/^001[\da-f]{29}$/),
    signature: expect.objectContaining({ pubkey: key.public }),
  });
});

test.each(inclusion.proofs)(
  'its proof in a log of $treeSize holds, and no changed one does',
  (proof) => {
    const entry = { id: liveNote.iscc_id, note: liveNote.note };
    expect(checkInclusion(proof, entry, inclusion.hubKey)).toEqual({
      origin: 'iscc.id/log',
      size: proof.treeSize,
      index: 0,
    });
    const longer = {
      ...proof,
      inclusionProof: [...proof.inclusionProof, inclusion.proofs[0].inclusionProof[0]],
    };
    const otherRoot = {
      ...proof,
      checkpoint: proof.checkpoint.replace(/\n\d+\n./, (start) => `${start.slice(0, -1)}A`),
    };
    for (const copy of [...changedCopies(proof), longer, otherRoot])
      expect(() => checkInclusion(copy, entry, inclusion.hubKey)).toThrow(/proof|checkpoint/);
    for (const copy of changedCopies(entry))
      expect(() => checkInclusion(proof, copy, inclusion.hubKey)).toThrow(/root/);
    expect(() => checkInclusion(proof, entry, key.public)).toThrow(/not signed by the hub/);
  },
);

test("the W3C's credential has its proof, and no changed copy does", () => {
  const {
    document,
    key: { publicKeyMultibase },
  } = credential;
  expect(() => checkCredential(document, publicKeyMultibase)).not.toThrow();
  for (const copy of changedCopies(document))
    expect(() => checkCredential(copy, publicKeyMultibase)).toThrow(/proof|signature/);
  expect(() => checkCredential(document, key.public)).toThrow(/not valid/);
});

test.each(ids)(
  '$iscc has its realm, hub and time',
  ({ iscc, realm, hub, time = '2024-04-30T18:52:03.456789Z' }) => {
    const facts = { id: iscc, network: ['testnet', 'mainnet'][realm], hubId: hub, time };
    expect(readId(iscc)).toEqual(facts);
    expect(readId(iscc.replace('IG', 'IH')).time).not.toBe(time);
  },
);

test('the known hubs are the published ones', () => {
  const listed = ['mainnet', 'testnet'].flatMap((network) =>
    hubs[network].map(({ id, url, pubkey }) => ({
      network,
      id,
      host: new URL(url).host,
      publicKey: pubkey,
    })),
  );
  expect(HUBS).toEqual(listed);
});
