/** A hub's receipt for a declaration. */
import { isObject } from '@iscc-kit/codec/check';
import { checkCredential } from './credential.ts';
import { readId, type IdFacts } from './id.ts';
import { keysOf, type FetchJson } from './identity.ts';
import { invalid, type JsonObject } from './json.ts';
import { HUBS } from './known-hubs.ts';
import { checkNote, hubIdOf, type Note } from './note.ts';

export interface Receipt extends IdFacts {
  readonly issuer: string;
  readonly note: JsonObject & Note;
}

export interface HubKeyOptions {
  /** For a hub that isn't in `HUBS`, or has another key by now. */
  hubKey?: string | undefined;
  fetchJson?: FetchJson | undefined;
}

export const isReceipt = ({ type }: JsonObject) =>
  Array.isArray(type) && type.includes('IsccReceipt');

/** What it says. Nothing is known yet of who says it. */
export function readReceipt({ issuer, credentialSubject: subject }: JsonObject): Receipt {
  const { id: declarer, declaration } = isObject(subject) ? subject : ({} as JsonObject);
  const { iscc_id: id, iscc_note: note } = isObject(declaration) ? declaration : ({} as JsonObject);
  if (typeof issuer !== 'string' || typeof id !== 'string' || !isObject(note))
    throw invalid('It lacks its issuer, its ISCC-ID or its note.');
  checkNote(note);
  const facts = readId(id);
  const { controller, pubkey } = Object(note.signature) as Partial<Note['signature']>;
  if (declarer !== (controller ?? `did:key:${pubkey}`))
    throw invalid("Its subject is not its note's signer.");
  if (facts.hubId !== hubIdOf(note))
    throw invalid('Its note was made for another hub than that of its ID.');
  return { ...facts, issuer, note };
}

/** An ID names its hub. If that is a known one, no other issuer counts, whatever keys it publishes. */
async function hubKeysFor(
  { network, hubId, issuer }: Receipt,
  { hubKey, fetchJson }: HubKeyOptions,
) {
  if (hubKey !== undefined) return [hubKey];
  const known = HUBS.find((hub) => hub.network === network && hub.id === hubId);
  if (known && issuer !== `did:web:${known.host}`)
    throw invalid(`Its ID is one of ${known.host}, and its issuer is ${issuer}.`);
  if (known) return [known.publicKey];
  if (!fetchJson || !issuer.startsWith('did:web:'))
    throw invalid(`Its issuer ${issuer} is no known hub, so that hub's key must be given.`);
  return (await keysOf(issuer, fetchJson)).map(({ key }) => key);
}

/** Throws unless its hub has signed it, and gives the hub's key. */
export async function checkReceipt(
  document: JsonObject,
  receipt: Receipt,
  options: HubKeyOptions,
): Promise<string> {
  const keys = await hubKeysFor(receipt, options);
  const { verificationMethod } = Object(document.proof) as JsonObject;
  const key = keys.find((one) => String(verificationMethod).endsWith(`#${one}`)) ?? keys[0];
  if (key === undefined) throw invalid(`${receipt.issuer} lists no key.`);
  checkCredential(document, key);
  return key;
}
