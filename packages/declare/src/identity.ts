/** Whether a key is its controller's. */
import { isObject } from '@iscc-kit/codec/check';
import { invalid } from './json.ts';
import { isController, type Key } from './keys.ts';
import type { Signature } from './signature.ts';

/** Gets a document that a stranger has named. */
export type FetchJson = (url: URL) => Promise<unknown>;

const USES = [
  'authentication',
  'assertionMethod',
  'capabilityDelegation',
  'capabilityInvocation',
] as const;

export type DidDocument = { id: string; verificationMethod: object[] } & Record<
  (typeof USES)[number],
  string[]
>;

/** What its controller publishes, to say that the key is theirs. */
export function didDocumentOf({
  controller,
  keyId,
  publicKey,
}: Omit<Key, 'secretKey'>): DidDocument {
  if (controller === undefined) throw invalid('The key has no controller.');
  const id = `${controller}#${keyId ?? publicKey}`;
  return {
    id: controller,
    verificationMethod: [{ id, type: 'Multikey', controller, publicKeyMultibase: publicKey }],
    ...(Object.fromEntries(USES.map((use) => [use, [id]])) as Record<
      (typeof USES)[number],
      string[]
    >),
  };
}

/** Where its document is. A `did:key` has none. */
export function urlOfController(controller: string): URL | undefined {
  if (controller.startsWith('did:key:')) return undefined;
  const [host = '', ...path] = controller.slice('did:web:'.length).split(':');
  // Of a host, only the colon before its port is escaped.
  const text = controller.startsWith('did:web:')
    ? `https://${host.replace(/%3A/i, ':')}/${path.join('/') || '.well-known'}/did.json`
    : controller;
  if (!isController(controller) || !URL.canParse(text) || new URL(text).username)
    throw invalid(`${controller} names no document.`);
  return new URL(text);
}

/** The keys that a controller's document lists as its own. */
export async function keysOf(controller: string, fetchJson: FetchJson) {
  const url = urlOfController(controller);
  if (!url) return [{ id: undefined, key: controller.slice('did:key:'.length) }];
  const document = await fetchJson(url);
  if (!isObject(document) || document.id !== controller)
    throw invalid(`${url.href} is not the document of ${controller}.`);
  return [document.verificationMethod]
    .flat()
    .filter(isObject)
    .filter((method) => method.controller === controller)
    .map(({ id, publicKeyMultibase }) => ({ id: String(id), key: String(publicKeyMultibase) }));
}

/** Throws unless the controller lists the key. */
export async function checkController(
  { controller, pubkey, keyid }: Signature & { controller: string },
  fetchJson: FetchJson,
): Promise<void> {
  const isNamed = (id: string | undefined) =>
    !keyid || !id || id === keyid || id.endsWith(`#${keyid}`);
  const keys = await keysOf(controller, fetchJson);
  if (!keys.some(({ id, key }) => key === pubkey && isNamed(id)))
    throw invalid(`${controller} doesn't list this key.`);
}
