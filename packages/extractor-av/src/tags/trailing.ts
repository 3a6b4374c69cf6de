/** The tags at the end of a file: APE, and after it ID3v1. */
import { latin1, littleEndian, type Seekable } from '../binary.ts';
import { decodeText, endOfText, readTagBytes, Tag, type TagReader } from './tag.ts';

const ID3V1_SIZE = 128;
const APE_FOOTER = 32;
const APE_FIELDS: Readonly<Record<string, string>> = { 'ALBUM ARTIST': 'ALBUMARTIST' };

async function id3v1Bytes(file: Seekable): Promise<Uint8Array | undefined> {
  if (file.size < ID3V1_SIZE) return undefined;
  const bytes = await file.read(file.size - ID3V1_SIZE, ID3V1_SIZE);
  // The word also stands in "APETAGEX".
  return /^TAG(?!EX\W)/.test(latin1(bytes, 0, 6)) ? bytes : undefined;
}

export const readId3v1: TagReader = async (file) => {
  const bytes = await id3v1Bytes(file);
  if (!bytes) return undefined;
  const textAt = (at: number) => latin1(bytes, at, at + 30).replace(/\0.*/s, '');
  return new Tag([
    ['TITLE', textAt(3)],
    ['ARTIST', textAt(33)],
  ]);
};

export const readApe: TagReader = async (file) => {
  const end = file.size - ((await id3v1Bytes(file)) ? ID3V1_SIZE : 0) - APE_FOOTER;
  if (end < 0) return undefined;
  const footer = await file.read(end, APE_FOOTER);
  const start = end + APE_FOOTER - littleEndian(footer, 12, 4);
  if (latin1(footer, 0, 8) !== 'APETAGEX' || start < 0) return undefined;

  const tag = new Tag();
  for (let rest = await readTagBytes(file, { start, end }); rest.length > 8;) {
    const nameEnd = 8 + endOfText(rest.subarray(8), 1);
    const itemEnd = nameEnd + 1 + littleEndian(rest, 0, 4);
    if (nameEnd === 8 || itemEnd > rest.length) break;
    const name = latin1(rest, 8, nameEnd).toUpperCase();
    const isText = (littleEndian(rest, 4, 1) & 6) === 0;
    const value = isText ? decodeText(rest.subarray(nameEnd + 1, itemEnd)) : '';
    tag.add(APE_FIELDS[name] ?? name, value);
    rest = rest.subarray(itemEnd);
  }
  return tag;
};
