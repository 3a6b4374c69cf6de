import { encodeComponent } from '@iscc-kit/codec/v1';
import { simHash } from '@iscc-kit/kernels';
import { strip } from '@iscc-kit/normalize';
import { textNormalize, textTrim } from '@iscc-kit/normalize/v1';
import xxhash from 'xxhash-wasm';
import { textWindows } from './windows.ts';

export { minimumHash, similarityHash } from '@iscc-kit/kernels/v1';
export { textNormalize, textTrim };

const hasher = await xxhash();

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

/** The Meta-Code of a title. `extra` tells apart two works of the same title. Bytes are UTF-8. */
export function metaId(title: string | Uint8Array, extra: string | Uint8Array = ''): MetaId {
  const fields = { title: normalizeField(title), extra: normalizeField(extra) };
  const digests = textWindows(strip(`${fields.title} ${fields.extra}`), 4).map(xxh64);
  return { code: encodeComponent({ mainType: 'META' }, simHash(digests)), ...fields };
}

function normalizeField(text: string | Uint8Array): string {
  return textTrim(textNormalize(text, { keepWhitespace: true }));
}
