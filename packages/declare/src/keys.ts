/** Ed25519 keys and signatures, as texts: `z` and then base58. */
import { checkOptions, checkString } from '@iscc-kit/codec/check';
import { ed25519 } from '@noble/curves/ed25519.js';
import { base58 } from '@scure/base';
import { invalid } from './json.ts';

export interface Identity {
  /** Whose key it is: a `did:web`, a `did:key` or an https URL. */
  readonly controller?: string | undefined;
  /** Its name among the controller's keys. */
  readonly keyId?: string | undefined;
}

export interface Key extends Identity {
  readonly publicKey: string;
  /** It isn't enumerable, so that a log of the key doesn't show it. */
  readonly secretKey: string;
}

const KINDS = {
  'public key': { prefix: [0xed, 0x01], length: 32 },
  'secret key': { prefix: [0x80, 0x26], length: 32 },
  signature: { prefix: [], length: 64 },
};

type Kind = keyof typeof KINDS;

const encode = (kind: Kind, bytes: Uint8Array) =>
  `z${base58.encode(Uint8Array.of(...KINDS[kind].prefix, ...bytes))}`;

/** The error never quotes the text, which may be a secret in the wrong place. */
export function decode(kind: Kind, text: unknown): Uint8Array {
  const { prefix, length } = KINDS[kind];
  const isBase58 = typeof text === 'string' && /^z[1-9A-HJ-NP-Za-km-z]{1,90}$/.test(text);
  const bytes = isBase58 ? base58.decode(text.slice(1)) : undefined;
  if (bytes?.length !== prefix.length + length || prefix.some((byte, at) => bytes[at] !== byte))
    throw invalid(`The ${kind} is not one of Ed25519, as z and base58.`);
  return bytes.subarray(prefix.length);
}

/** Every secret key is written with this start and length. */
export const holdsSecretKey = (text: string) => /\bz3u2[1-9A-HJ-NP-Za-km-z]{44}\b/.test(text);

export const isController = (text: unknown): text is string =>
  typeof text === 'string' && /^(?:did:(?:web|key):[\w.%:-]+|https:\/\/[^\s#]+)$/.test(text);

export function keyOf(secretKey: string, identity: Identity = {}): Key {
  checkOptions(identity, ['controller', 'keyId']);
  const { controller, keyId } = identity;
  if (controller !== undefined && !isController(controller))
    throw invalid(
      'The controller must be a did:web such as did:web:example.org, a did:key or an https URL.',
    );
  if (keyId !== undefined) checkString('keyId', keyId);
  if (keyId !== undefined && controller === undefined)
    throw invalid('A key id needs a controller.');
  const publicKey = encode('public key', ed25519.getPublicKey(decode('secret key', secretKey)));
  return Object.defineProperty({ publicKey, controller, keyId, secretKey }, 'secretKey', {
    enumerable: false,
  });
}

export const generateKey = (identity?: Identity): Key =>
  keyOf(encode('secret key', ed25519.utils.randomSecretKey()), identity);

export const signatureOf = (message: Uint8Array, { secretKey }: Key) =>
  encode('signature', ed25519.sign(message, decode('secret key', secretKey)));

/** By RFC 8032's strict rules, under which nobody can make a second signature from a first. */
export const isSignedBy = (publicKey: unknown, message: Uint8Array, signature: Uint8Array) =>
  ed25519.verify(signature, message, decode('public key', publicKey), { zip215: false });
