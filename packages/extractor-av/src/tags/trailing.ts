/** The tags at the end of a file: APE and Lyrics3, and after them ID3v1. */
import { latin1, littleEndian } from '@iscc-kit/extractor-common/internal/bytes';
import type { Seekable } from '../binary.ts';
import { decodeText, endOfText, readTagBytes, Tag, type TagReader } from './tag.ts';

const ID3V1_SIZE = 128;
const APE_FOOTER = 32;
const APE_FIELDS: Readonly<Record<string, string>> = { 'ALBUM ARTIST': 'ALBUMARTIST' };

export async function id3v1Bytes(file: Seekable): Promise<Uint8Array | undefined> {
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

/** Where the items of an APE tag lie, if one ends at `tagEnd`. */
async function apeItems(file: Seekable, tagEnd: number) {
  const end = tagEnd - APE_FOOTER;
  if (end < 0) return undefined;
  const footer = await file.read(end, APE_FOOTER);
  const start = tagEnd - littleEndian(footer, 12, 4);
  if (latin1(footer, 0, 8) !== 'APETAGEX' || start < 0) return undefined;
  return { start, end, headerSize: littleEndian(footer, 23, 1) & 0x80 ? APE_FOOTER : 0 };
}

const startOfId3v1 = async (file: Seekable) =>
  file.size - ((await id3v1Bytes(file)) ? ID3V1_SIZE : 0);

/** The most that version 1 of Lyrics3 takes. It states no size. */
const LONGEST_OLD_LYRICS = 5120;

/** Where a Lyrics3 tag starts, if one ends at `end`. */
async function startOfLyrics(file: Seekable, end: number): Promise<number | undefined> {
  const from = Math.max(0, end - LONGEST_OLD_LYRICS);
  const tail = latin1(await file.read(from, end - from));
  const [footer, size] = /(\d{6})LYRICS200$/.exec(tail) ?? [];
  const start = footer
    ? end - footer.length - Number(size)
    : from + tail.lastIndexOf('LYRICSBEGIN');
  if (start < 0 || !(footer ?? tail.endsWith('LYRICSEND'))) return undefined;
  return latin1(await file.read(start, 11)) === 'LYRICSBEGIN' ? start : undefined;
}

async function startOfApe(file: Seekable, end: number): Promise<number> {
  const items = await apeItems(file, end);
  return items ? Math.max(0, items.start - items.headerSize) : end;
}

/** Where these tags start. APE stands before or after Lyrics3. */
export async function trailingTags(file: Seekable) {
  const end = await startOfApe(file, await startOfId3v1(file));
  const lyrics = await startOfLyrics(file, end);
  if (lyrics === undefined) return { start: end, hasLyrics: false };
  return { start: await startOfApe(file, lyrics), hasLyrics: true };
}

export const readApe: TagReader = async (file) => {
  const items = await apeItems(file, await startOfId3v1(file));
  if (!items) return undefined;

  const tag = new Tag();
  for (let rest = await readTagBytes(file, items); rest.length > 8;) {
    const nameEnd = 8 + endOfText(rest.subarray(8), 1);
    const itemEnd = nameEnd + 1 + littleEndian(rest, 0, 4);
    if (nameEnd === 8 || itemEnd > rest.length) break;
    const name = latin1(rest, 8, nameEnd).toUpperCase();
    const isText = (littleEndian(rest, 4, 1) & 6) === 0;
    const value = isText ? decodeText(rest.subarray(nameEnd + 1, itemEnd)) : '';
    tag.add(APE_FIELDS[name] ?? name, value);
    if (!isText && name === 'COVER ART (FRONT)') {
      // A file name comes first. ffmpeg needs it to have a picture's extension.
      const item = rest.subarray(nameEnd + 1, itemEnd);
      tag.cover = async () => item.subarray(endOfText(item, 1) + 1);
    }
    rest = rest.subarray(itemEnd);
  }
  return tag;
};
