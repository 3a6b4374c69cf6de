import { encodeUnit } from '@iscc-kit/codec';
import { bitsOf, checkObject, checkString, invalidArgument } from '@iscc-kit/codec/check';
import { simHash } from '@iscc-kit/kernels';
import { blake3 as simdBlake3 } from '@iscc-kit/kernels/internal/blake3';
import { clean, collapse, squeezeWhitespace, strip, trimToBytes } from '@iscc-kit/normalize';
import { blake3 } from '@noble/hashes/blake3.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { payloadOf } from './payload.ts';
import { textWindows, windows } from './windows.ts';

export interface Metadata {
  /** The title of the work. */
  name: string;
  description?: string | null;
  /** A data URL or a JSON object. It takes the description's place in the code. */
  meta?: string | Readonly<Record<string, unknown>> | null;
}

export interface MetaCode {
  iscc: string;
  /** The fields as they were hashed. */
  name: string;
  description?: string;
  meta?: string;
  metahash: string;
}

export const cleanName = (name: string) => trimToBytes(squeezeWhitespace(clean(name)), 128);

/** For fewer windows, as in one title, plain JavaScript is done before the kernel has started. */
const WORTH_STARTING = 48;

let windowsSoFar = 0;

function hashWindows(all: readonly Uint8Array[]): Uint8Array {
  windowsSoFar += all.length;
  const hash = windowsSoFar < WORTH_STARTING ? blake3 : simdBlake3;
  return simHash(all.map((one) => hash(one)));
}

const hashText = (text: string) => hashWindows(textWindows(collapse(text), 3));

/** Four bytes of each in turn, from the first 16 bytes of both. */
function interleave(name: Uint8Array, extra: Uint8Array): Uint8Array {
  const digest = new Uint8Array(32);
  for (let at = 0; at < 16; at += 4) {
    digest.set(name.subarray(at, at + 4), 2 * at);
    digest.set(extra.subarray(at, at + 4), 2 * at + 4);
  }
  return digest;
}

/** The Meta-Code of a work. Similar titles give similar codes. */
export function metaCode(metadata: Metadata, options?: { bits?: number | undefined }): MetaCode {
  checkObject('metadata', metadata);
  if ('extra' in metadata && metadata.extra) {
    throw invalidArgument('extra', 'given as description in edition iso', metadata.extra);
  }
  checkString('name', metadata.name);
  checkString('description', metadata.description ?? '');
  const bits = bitsOf(options);

  const name = cleanName(metadata.name);
  if (!name) throw invalidArgument('name', 'a text with a visible character', metadata.name);
  const description = trimToBytes(clean(metadata.description ?? ''), 4096);
  const meta = metadata.meta ?? '';
  const payload = meta === '' ? undefined : payloadOf(meta);

  let digest = hashText(name);
  if (payload?.bytes.length)
    digest = interleave(digest, hashWindows([...windows(payload.bytes, 4)]));
  else if (!payload && description) digest = interleave(digest, hashText(description));

  const hashed = payload?.bytes ?? utf8ToBytes(strip(`${name} ${description}`));
  return {
    iscc: encodeUnit({ mainType: 'META' }, digest, bits),
    name,
    ...(description && { description }),
    ...(payload && { meta: payload.url }),
    metahash: `1e20${bytesToHex(blake3(hashed))}`,
  };
}
