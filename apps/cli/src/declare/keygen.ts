import {
  didDocumentOf,
  generateKey,
  urlOfController,
  type Identity,
  type Key,
} from '@iscc-kit/declare';
import { loadKey, saveKey } from '@iscc-kit/declare/node';
import { inform, print } from '../terminal.ts';

export interface KeygenFlags extends Identity {
  did?: boolean;
  keyFile?: string;
}

async function printDid(key: Key): Promise<void> {
  await print(JSON.stringify(didDocumentOf(key), undefined, 2));
  const url = urlOfController(key.controller!);
  if (url) inform(`Publish that document as ${url.href}`);
}

export async function keygen({ did, keyFile, controller, keyId }: KeygenFlags): Promise<void> {
  if (did) return printDid(await loadKey(keyFile));
  const key = generateKey({ controller, keyId });
  // One that names no document is refused before there is a key that can't be overwritten.
  if (controller !== undefined) urlOfController(controller);
  inform(`The key is in ${await saveKey(key, keyFile)}. Back it up, and give it to nobody.`);
  if (keyFile === undefined && process.env.ISCC_CRYPTO_SECRET_KEY)
    inform('ISCC_CRYPTO_SECRET_KEY is set, and is used in its place.');
  return controller === undefined ? print(key.publicKey) : printDid(key);
}
