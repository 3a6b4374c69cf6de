import { IsccError } from '@iscc-kit/codec';
import { invalidArgument, isObject } from '@iscc-kit/codec/check';
import { base64 } from '@scure/base';
import canonicalize from 'canonicalize';
import { readDataUrl } from './data-url.ts';
import { checkJson } from './json.ts';

const MAX_BYTES = 128_000;

/** The package is CommonJS, and its types describe the function as a default export. */
const toCanonicalJson = canonicalize as unknown as (value: unknown) => string;

function fromObject(meta: unknown): { bytes: Uint8Array; url: string } {
  if (!isObject(meta) || Object.keys(meta).length === 0) {
    throw invalidArgument('meta', 'a data URL or a JSON object that is not empty', meta);
  }
  checkJson('meta', meta);
  const bytes = new TextEncoder().encode(toCanonicalJson(meta));
  const type = '@context' in meta ? 'application/ld+json' : 'application/json';
  return { bytes, url: `data:${type};base64,${base64.encode(bytes)}` };
}

/** The bytes that `meta` stands for, and `meta` as a data URL. */
export function payloadOf(meta: unknown): { bytes: Uint8Array; url: string } {
  const payload =
    typeof meta === 'string' ? { bytes: readDataUrl(meta), url: meta } : fromObject(meta);
  if (payload.bytes.length > MAX_BYTES) {
    const message = `meta must hold at most ${MAX_BYTES} bytes, got ${payload.bytes.length}`;
    throw new IsccError('INVALID_ARGUMENT', message);
  }
  return payload;
}
