import { getBOMEncoding, normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { IsccError } from '@iscc-kit/codec';

const NAME_IT = { remedy: 'Name its encoding, such as windows-1252,', option: 'encoding' };

const encodingOf = (bytes: Uint8Array): string => getBOMEncoding(bytes) ?? 'utf-8';

/** Enough to know the format by. It never throws, as the file may be anything. */
export function decodeStart(head: Uint8Array): string {
  return new TextDecoder(encodingOf(head)).decode(head.subarray(0, 512));
}

/** A wrong guess at an encoding would silently give another code, so there is no guessing. */
export function decode(bytes: Uint8Array, encoding = encodingOf(bytes)): string {
  if (!normalizeEncoding(encoding)) {
    throw new IsccError('INVALID_ARGUMENT', `The encoding "${encoding}" is unknown.`, NAME_IT);
  }
  const invalid = (cause?: unknown) =>
    new IsccError('INVALID_ENCODING', `It isn't ${encoding} text.`, { ...NAME_IT, cause });
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw invalid(cause);
  }
  if (text.includes('\0')) throw invalid();
  return text;
}
