import { IsccError } from '@iscc-kit/codec';
import { invalidArgument, isBytes } from '@iscc-kit/codec/check';
import { encodeComponent } from '@iscc-kit/codec/v1';
import { simHash } from '@iscc-kit/kernels';
import { strip } from '@iscc-kit/normalize';
import { textNormalize, textTrim } from '@iscc-kit/normalize/v1';
import xxhash from 'xxhash-wasm';
import { textWindows } from '../windows.ts';

let hasher: Awaited<ReturnType<typeof xxhash>>;

/** The library starts asynchronously. Each entry awaits this before it gives out the functions below. */
export async function loadXxh64(): Promise<void> {
  hasher ??= await xxhash();
}

function xxh64(bytes: Uint8Array): Uint8Array {
  const digest = new Uint8Array(8);
  new DataView(digest.buffer).setBigUint64(0, hasher.h64Raw(bytes));
  return digest;
}

export interface MetaId {
  code: string;
  /** Normalised and trimmed: the basic metadata to register with the code. */
  title: string;
  extra: string;
}

function textOf(name: string, value: unknown): string {
  if (typeof value === 'string') return value;
  if (!isBytes(value)) throw invalidArgument(name, 'a string or UTF-8 in a Uint8Array', value);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(value);
  } catch (cause) {
    const message = `${name} is not valid UTF-8: it has bytes that form no character`;
    throw new IsccError('INVALID_ENCODING', message, { cause });
  }
}

function normalizeField(name: string, value: unknown): string {
  return textTrim(textNormalize(textOf(name, value), { keepWhitespace: true }));
}

/** The Meta-Code of two fields as they stand, without normalising them. */
export function hashFields(title: string, extra: string): string {
  const digests = textWindows(strip(`${title} ${extra}`), 4).map(xxh64);
  return encodeComponent({ mainType: 'META' }, simHash(digests));
}

/** The Meta-Code of a title. `extra` tells apart two works of the same title. Bytes are UTF-8. */
export function metaId(title: string | Uint8Array, extra: string | Uint8Array = ''): MetaId {
  const fields = { title: normalizeField('title', title), extra: normalizeField('extra', extra) };
  return { code: hashFields(fields.title, fields.extra), ...fields };
}
