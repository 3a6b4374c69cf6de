/** A hub on loopback, after the routes and errors of iscc-hub 0.1.2. Its cryptography is Node's, and none of it is the package's. */
import { createHash, createPublicKey, generateKeyPairSync, sign, verify } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { parse } from '../../packages/codec/dist/index.js';

const DIGITS = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';

function toText(bytes) {
  let digits = '';
  for (let rest = BigInt(`0x${bytes.toString('hex')}`); rest > 0n; rest /= 58n)
    digits = DIGITS[rest % 58n] + digits;
  return `z${'1'.repeat(bytes.findIndex(Boolean))}${digits}`;
}

function fromText(digits, length) {
  const value = digits
    .slice(1)
    .split('')
    .reduce((sum, digit) => sum * 58n + BigInt(DIGITS.indexOf(digit)), 0n);
  return Buffer.from(value.toString(16).padStart(2 * length, '0'), 'hex');
}

const sorted = (_, value) =>
  value?.constructor?.name === 'Object'
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
const canonical = (value) => Buffer.from(JSON.stringify(value, sorted));
const sha256 = (...parts) =>
  createHash('sha256')
    .update(Buffer.concat(parts.map((one) => Buffer.from(one))))
    .digest();

function isSigned({ signature: { proof, ...signature }, ...note }) {
  const x = fromText(signature.pubkey, 34).subarray(2).toString('base64url');
  const key = createPublicKey({ key: { kty: 'OKP', crv: 'Ed25519', x }, format: 'jwk' });
  return verify(null, canonical({ ...note, signature }), key, fromText(proof, 64));
}

/** The root and one leaf's siblings, level by level. An odd node at the end goes up as it is. */
function pathTo(leaves, index) {
  const siblings = [];
  let level = leaves;
  for (let at = index; level.length > 1; at >>= 1) {
    if (level[at ^ 1]) siblings.push(level[at ^ 1].toString('base64'));
    level = level.flatMap((node, place, all) =>
      place % 2 ? [] : [all[place + 1] ? sha256([1], node, all[place + 1]) : node],
    );
  }
  return { root: level[0].toString('base64'), siblings };
}

/** Each documented error, as its status and code. */
export const REFUSALS = [
  [400, 'nonce_reuse'],
  [401, 'invalid_signature'],
  [404, 'not_found'],
  [409, 'duplicate_declaration'],
  ...'validation_failed invalid_iscc invalid_format invalid_length invalid_hex nonce_mismatch timestamp_out_of_range did_required did_unauthorized'
    .split(' ')
    .map((code) => [422, code]),
  [503, 'did_unresolvable'],
];

const refusal = (status, code, more) => [
  status,
  { error: { message: `Refused: ${code}`, code, ...more } },
];

/**
 * `log` has what is declared, and `requests` each method with its path. `next` holds for the coming POST: a refusal's
 * `[status, code]`, `'lose answer'`, `'bad gateway'` or `'lose note'`.
 */
export async function startHub({ id = 77 } = {}) {
  const keys = generateKeyPairSync('ed25519');
  const rawKey = Buffer.from(keys.publicKey.export({ format: 'jwk' }).x, 'base64url');
  const hub = {
    id,
    publicKey: toText(Buffer.from([0xed, 1, ...rawKey])),
    log: [],
    requests: [],
    next: undefined,
  };

  function evidenceOf(leafIndex) {
    const $schema = 'http://purl.org/iscc/schema/iscc-log-entry-0.8.0.json';
    const { root, siblings } = pathTo(
      hub.log.map((entry) => sha256([0], canonical({ $schema, ...entry }))),
      leafIndex,
    );
    const body = `hub.example/log\n${hub.log.length}\n${root}\n`;
    const value = Buffer.concat([
      sha256('hub.example/log\n\x01', rawKey).subarray(0, 4),
      sign(null, Buffer.from(body), keys.privateKey),
    ]);
    const checkpoint = `${body}\n— hub.example/log ${value.toString('base64')}\n`;
    return {
      type: 'IsccLogInclusionProof',
      checkpoint,
      treeSize: hub.log.length,
      leafIndex,
      inclusionProof: siblings,
    };
  }

  /** `change` edits the credential before it is signed. */
  hub.receiptOf = (seq, change = (credential) => credential) => {
    const { iscc_id, note } = hub.log[seq];
    const credential = change({
      '@context': ['https://www.w3.org/ns/credentials/v2'],
      type: ['VerifiableCredential', 'IsccReceipt'],
      issuer: 'did:web:hub.example',
      credentialSubject: {
        id: note.signature.controller ?? `did:key:${note.signature.pubkey}`,
        declaration: { seq, iscc_id, iscc_note: note },
      },
      evidence: evidenceOf(seq),
    });
    const proof = {
      '@context': credential['@context'],
      type: 'DataIntegrityProof',
      cryptosuite: 'eddsa-jcs-2022',
      verificationMethod: `did:web:hub.example#${hub.publicKey}`,
      proofPurpose: 'assertionMethod',
    };
    const message = Buffer.concat([sha256(canonical(proof)), sha256(canonical(credential))]);
    return {
      ...credential,
      proof: { ...proof, proofValue: toText(sign(null, message, keys.privateKey)) },
    };
  };

  function take(note, isForced) {
    const earlier = hub.log.find((entry) => entry.note.datahash === note.datahash);
    if (!isSigned(note)) return refusal(401, 'invalid_signature');
    if (Number.parseInt(note.nonce.slice(0, 3), 16) !== id) return refusal(422, 'nonce_mismatch');
    if (hub.log.some((entry) => entry.note.nonce === note.nonce))
      return refusal(400, 'nonce_reuse');
    if (earlier && !isForced)
      return refusal(409, 'duplicate_declaration', {
        existing_iscc_id: earlier.iscc_id,
        existing_actor: earlier.note.signature.pubkey,
      });
    const body = Buffer.alloc(8);
    body.writeBigUInt64BE(((1_800_000_000_000_000n + BigInt(hub.log.length)) << 12n) | BigInt(id));
    const iscc_id = parse(`fcc016010${body.toString('hex')}`).toString();
    return [201, { iscc_id, seq: hub.log.push({ iscc_id, note }) - 1 }];
  }

  const factsOf = ({ iscc_id, note: { iscc_code, datahash, signature } }) => ({
    iscc_id,
    iscc_code,
    datahash,
    pubkey: signature.pubkey,
  });

  async function answer(request) {
    const { pathname, searchParams } = new URL(request.url, 'http://hub');
    if (request.method === 'POST') {
      const [note, { next }] = [JSON.parse(await text(request)), hub];
      hub.next = undefined;
      if (Array.isArray(next)) return refusal(...next);
      const taken =
        next === 'lose note'
          ? undefined
          : take(note, request.headers['x-force-declaration'] === 'true');
      if (next === 'bad gateway') return [502, 'Bad Gateway'];
      return next ? undefined : taken;
    }
    if (pathname === '/lookup')
      return [
        200,
        hub.log.filter(({ note }) => note.datahash === searchParams.get('datahash')).map(factsOf),
      ];
    const seq = hub.log.findIndex(({ iscc_id }) => pathname.split('/').includes(iscc_id));
    if (seq < 0 || request.headers.accept !== 'application/json') return refusal(404, 'not_found');
    return [200, pathname.endsWith('/receipt') ? hub.receiptOf(seq) : factsOf(hub.log[seq])];
  }

  const server = createServer(async (request, response) => {
    hub.requests.push(`${request.method} ${request.url.split(/[?:]/)[0]}`);
    const [status, body] = (await answer(request)) ?? [];
    if (status) response.writeHead(status, { connection: 'close' }).end(JSON.stringify(body));
    else request.socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(hub, {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => once(server.close(), 'close'),
  });
}
