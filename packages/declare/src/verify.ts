/** All that can be checked of a signed record, a note or a receipt, each with an answer of its own. */
import { IsccError } from '@iscc-kit/codec';
import { checkObject, checkOptions } from '@iscc-kit/codec/check';
import { checkController } from './identity.ts';
import { checkInclusion } from './inclusion.ts';
import type { JsonObject } from './json.ts';
import { decode } from './keys.ts';
import { checkNote, isNote } from './note.ts';
import { checkReceipt, isReceipt, readReceipt, type HubKeyOptions } from './receipt.ts';
import { checkSameFile, type FileRecord } from './same-file.ts';
import { checkSignature, type Signature } from './signature.ts';

export interface VerifyOptions extends HubKeyOptions {
  /** The key that must have signed it. */
  publicKey?: string | undefined;
  /** The record of the file that it must be about, made with `recordOptionsOf`. */
  record?: FileRecord | undefined;
}

export interface Check {
  readonly what: 'receipt' | 'inclusion' | 'note' | 'signature' | 'controller' | 'file';
  readonly status: 'ok' | 'failed' | 'unchecked';
  /** For people. */
  readonly message: string;
}

export interface Verdict {
  /** No check has failed. Whose the key is may still be unchecked. */
  readonly isValid: boolean;
  readonly checks: readonly Check[];
}

class Checks {
  readonly all: Check[] = [];

  /** Undefined if it fails. `say` tells what has passed. */
  async run<T>(what: Check['what'], check: () => T | Promise<T>, say: (result: T) => string) {
    try {
      const result = await check();
      this.all.push({ what, status: 'ok', message: say(result) });
      return result;
    } catch (error) {
      if (!(error instanceof IsccError)) throw error;
      this.all.push({ what, status: 'failed', message: error.message });
      return undefined;
    }
  }

  skip(what: Check['what'], message: string): void {
    this.all.push({ what, status: 'unchecked', message });
  }
}

/** Gives its note, if the hub has signed it. */
async function noteOfReceipt(checks: Checks, document: JsonObject, options: VerifyOptions) {
  async function read() {
    const receipt = readReceipt(document);
    return { ...receipt, key: await checkReceipt(document, receipt, options) };
  }
  const receipt = await checks.run(
    'receipt',
    read,
    ({ issuer, id, network, time }) => `${issuer} issued ${id} on the ${network}, at ${time}.`,
  );
  if (!receipt) return undefined;
  if (document.evidence === undefined)
    checks.skip('inclusion', "It has no proof that it is in the hub's log.");
  else {
    await checks.run(
      'inclusion',
      () => checkInclusion(document.evidence, receipt, receipt.key),
      ({ origin, index, size }) => `It is entry ${index} of ${size} in ${origin}.`,
    );
  }
  return receipt.note;
}

async function checkIdentity(checks: Checks, signature: Signature, { fetchJson }: VerifyOptions) {
  const { controller } = signature;
  if (controller === undefined)
    return checks.skip('controller', 'It names none, so nothing says whose key that is.');
  if (!fetchJson && !controller.startsWith('did:key:'))
    return checks.skip('controller', `It claims to be of ${controller}. Anyone can claim that.`);
  await checks.run(
    'controller',
    () => checkController({ ...signature, controller }, fetchJson!),
    () => `The key is that of ${controller}.`,
  );
}

const sayFile = (others: readonly string[]) =>
  `It is of the file's bytes.${others.length > 0 ? ` The file by itself gives another ${others.join(' and ')}.` : ''}`;

/** Nothing is fetched without `fetchJson`. */
export async function verify(document: JsonObject, options: VerifyOptions = {}): Promise<Verdict> {
  checkObject('document', document);
  checkOptions(options, ['publicKey', 'hubKey', 'fetchJson', 'record']);
  const { publicKey, hubKey, record } = options;
  for (const key of [publicKey, hubKey]) if (key !== undefined) decode('public key', key);
  const checks = new Checks();
  const signed = isReceipt(document) ? await noteOfReceipt(checks, document, options) : document;
  if (signed) {
    if (signed === document && isNote(signed))
      await checks.run(
        'note',
        () => checkNote(signed),
        () => 'Its codes and hashes fit each other.',
      );
    const signature = await checks.run(
      'signature',
      () => checkSignature(signed, publicKey),
      ({ pubkey }) => `It is valid for the key ${pubkey}.`,
    );
    if (signature) await checkIdentity(checks, signature, options);
    if (record) await checks.run('file', () => checkSameFile(signed, record), sayFile);
  }
  return { isValid: checks.all.every(({ status }) => status !== 'failed'), checks: checks.all };
}
