import { latin1 } from '@iscc-kit/extractor-common/internal/bytes';

function decodeStrictly(data: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(data);
  } catch {
    return undefined;
  }
}

/** UTF-8 if it is valid, else Latin-1. Zeros are padding. */
export const decodeText = (data: Uint8Array): string =>
  (decodeStrictly(data, 'utf-8') ?? latin1(data)).replaceAll('\0', '');

/** The XP tags of Windows are little-endian in a file of either byte order, and end at a zero. */
export function decodeUtf16(data: Uint8Array): string {
  let end = 0;
  while (data[end] || data[end + 1]) end += 2;
  const text = decodeStrictly(data.subarray(0, end), 'utf-16le');
  if (text === undefined) throw new Error('it is not valid UTF-16');
  return text;
}
