/** The member `signature` of IEP-0019. */
import { checkObject, isObject } from '@iscc-kit/codec/check';
import { canonicalBytes, invalid, type JsonObject } from './json.ts';
import { decode, holdsSecretKey, isController, isSignedBy, signatureOf, type Key } from './keys.ts';

const VERSION = 'ISCC-SIG v1.0';

export interface Signature {
  readonly version: string;
  readonly controller?: string;
  readonly keyid?: string;
  readonly pubkey?: string;
  readonly proof: string;
}

/** A copy with a signature, which has the key and its controller. With `onlyProof` it has neither. */
export function sign<Document extends object>(
  document: Document,
  key: Key,
  { onlyProof = false } = {},
): Document & { signature: Signature } {
  checkObject('document', document);
  checkObject('key', key);
  if ('signature' in document) throw invalid('It has a signature already.');
  const { controller, keyId: keyid, publicKey: pubkey } = key;
  const whose = { ...(controller && { controller }), ...(keyid && { keyid }), pubkey };
  const signature = { version: VERSION, ...(!onlyProof && whose) };
  const bytes = canonicalBytes({ ...document, signature });
  if (holdsSecretKey(new TextDecoder().decode(bytes)))
    throw invalid('It holds a secret key, and what is signed is meant for others to see.');
  const proof = signatureOf(bytes, key);
  return { ...document, signature: { ...signature, proof } };
}

/** As `sign`, for a line of `iscc --json`. Its `path` says where the file is on one machine, and is left out. */
export function signRecord(line: JsonObject, key: Key): JsonObject & { signature: Signature } {
  checkObject('record', line);
  const { path, paths: _, ...record } = line;
  if (path !== undefined && line.error !== undefined)
    throw invalid('It is a failure, and no record.');
  return sign(line.iscc === undefined && line.units === undefined ? line : record, key);
}

function signatureIn({ signature }: JsonObject): Signature {
  if (!isObject(signature)) throw invalid('It has no signature.');
  const { version, pubkey, controller, keyid, proof: _, ...others } = signature;
  if (version !== VERSION) throw invalid(`Its signature is not of the version ${VERSION}.`);
  const [other] = Object.keys(others);
  if (other !== undefined)
    throw invalid(`Its signature has the unknown member ${JSON.stringify(other)}.`);
  if (controller !== undefined && !(isController(controller) && pubkey !== undefined))
    throw invalid('Its controller must be a DID or an https URL, and come with a key.');
  if (keyid !== undefined && !(typeof keyid === 'string' && controller))
    throw invalid('Its key id must be a text, and come with a controller.');
  return signature as unknown as Signature;
}

/** Throws unless it is valid. `expected` is the key that it must have, or that it leaves out. */
export function checkSignature(
  document: JsonObject,
  expected?: string,
): Signature & { pubkey: string } {
  const { proof, ...signature } = signatureIn(document);
  const { pubkey = expected } = signature;
  if (pubkey === undefined) throw invalid('Its signature names no key, so one must be given.');
  if (pubkey !== (expected ?? pubkey))
    throw invalid('It is signed with another key than the one given.');
  if (!isSignedBy(pubkey, canonicalBytes({ ...document, signature }), decode('signature', proof)))
    throw invalid(
      'Its signature is not valid: it was changed after signing, or signed with another key.',
    );
  return { ...signature, pubkey, proof };
}
