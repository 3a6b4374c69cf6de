import { IsccError } from '@iscc-kit/codec';
import { invalidArgument, isObject } from '@iscc-kit/codec/check';
import { base64 } from '@scure/base';
import canonicalize from 'canonicalize';
import { readDataUrl } from './data-url.ts';

const MAX_BYTES = 128_000;

/** Deeper than any metadata, and shallow enough for the stack. It also ends a cycle. */
const MAX_DEPTH = 500;

/** The package is CommonJS, and its types describe the function as a default export. */
const toCanonicalJson = canonicalize as unknown as (value: unknown) => string;

/** `JSON.stringify` would drop or change what isn't JSON, and the code would hide that. */
function checkJson(path: string, value: unknown, depth = 0): void {
  if (depth > MAX_DEPTH) {
    const message = `meta is nested over ${MAX_DEPTH} levels deep, or contains itself`;
    throw new IsccError('INVALID_ARGUMENT', message);
  }
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) checkJson(`${path}[${index}]`, item, depth + 1);
  } else if (isObject(value)) {
    for (const [key, item] of Object.entries(value)) {
      checkJson(`a key of ${path}`, key);
      checkJson(`${path}.${key}`, item, depth + 1);
    }
  } else if (typeof value === 'string') {
    if (/\p{Cs}/u.test(value)) throw invalidArgument(path, 'free of lone surrogates', value);
  } else if (value !== null && typeof value !== 'boolean' && !Number.isFinite(value)) {
    throw invalidArgument(path, 'a JSON value', value);
  }
}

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
