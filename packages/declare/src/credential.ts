/** The proof of a W3C credential, in the suite eddsa-jcs-2022. */
import { isObject } from '@iscc-kit/codec/check';
import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { canonicalBytes, invalid, type JsonObject } from './json.ts';
import { decode, isSignedBy } from './keys.ts';

/** Throws unless it is signed with this key, which must not come from the credential itself. */
export function checkCredential({ proof, ...credential }: JsonObject, publicKey: string): void {
  const { proofValue, ...options } = isObject(proof) ? proof : ({} as JsonObject);
  const { type, cryptosuite, proofPurpose } = options;
  if (
    type !== 'DataIntegrityProof' ||
    cryptosuite !== 'eddsa-jcs-2022' ||
    proofPurpose !== 'assertionMethod'
  )
    throw invalid('It has no proof of the suite eddsa-jcs-2022 that asserts it.');
  const message = concatBytes(...[options, credential].map((one) => sha256(canonicalBytes(one))));
  if (!isSignedBy(publicKey, message, decode('signature', proofValue)))
    throw invalid('Its proof is not valid: it was changed, or signed with another key.');
}
