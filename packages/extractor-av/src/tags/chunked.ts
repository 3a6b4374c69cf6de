/** The tags that WAV and AIFF keep in chunks. */
import type { Part, Seekable } from '../binary.ts';
import { chunks, isList, RIFF, wavChunks } from '../containers/chunks.ts';
import { readId3v2 } from './id3v2.ts';
import { decodeText, readTagBytes, Tag, type TagReader } from './tag.ts';

const INFO_FIELDS: Readonly<Record<string, string>> = {
  INAM: 'TITLE',
  IART: 'ARTIST',
  ICOP: 'COPYRIGHT',
  ILNG: 'LANGUAGE',
  IBSU: 'ARTISTWEBPAGE',
};

export async function readId3Chunk(file: Seekable, parts: AsyncIterable<Part>) {
  for await (const { id, start } of parts) {
    if (id.toUpperCase() === 'ID3 ') return readId3v2(file, start);
  }
  return undefined;
}

/** RIFF doesn't say how INFO is encoded. TagLib takes it for UTF-8. */
export const readInfoList: TagReader = async (file) => {
  for await (const list of wavChunks(file)) {
    if (!(await isList(file, list, 'INFO'))) continue;
    const tag = new Tag();
    for await (const item of chunks(file, { ...RIFF, first: list.start + 4 }, list.end)) {
      if (item.end > list.end) break;
      const field = INFO_FIELDS[item.id];
      if (field) tag.add(field, decodeText(await readTagBytes(file, item)));
    }
    return tag;
  }
  return undefined;
};
