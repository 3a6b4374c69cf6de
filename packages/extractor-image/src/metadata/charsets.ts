import { isUtf8 } from 'node:buffer';

/** UTF-8 if it is valid, else Latin-1. Zeros are padding. */
export const decodeText = (data: Buffer): string =>
  data.toString(isUtf8(data) ? 'utf8' : 'latin1').replaceAll('\0', '');

/** The XP tags of Windows are little-endian in a file of either byte order, and end at a zero. */
export function decodeUtf16(data: Buffer): string {
  const [text = ''] = data.toString('utf16le').split('\0', 1);
  const endsMidUnit = data.length === 2 * text.length + 1 && data.at(-1) !== 0;
  if (endsMidUnit || /\p{Cs}/u.test(text)) throw new Error('it is not valid UTF-16');
  return text;
}
