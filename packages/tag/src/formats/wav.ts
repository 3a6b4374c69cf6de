import { textsFor, type Places } from '../fields.ts';
import { bytesAt, joined, utf8, type Writer } from '../format.ts';
import { ID3_PLACES, id3At, id3With } from './id3.ts';
import { chunkOf, chunksIn, copyOf, rewriteRiff, type Chunk } from './riff.ts';

/** Many programs read only these. */
const IN_INFO: Places = { name: ['INAM'], creator: ['IART'], rights: ['ICOP'] };

export const wav: Writer = {
  places: ID3_PLACES,
  write: (file, fields, shown) =>
    rewriteRiff(file, async (chunks) => {
      let info: Chunk | undefined;
      for (const chunk of chunks.filter(({ id }) => id === 'LIST'))
        if ((await bytesAt(file, chunk.body.start, 4)).toString() === 'INFO') info ??= chunk;
      const items = info ? await chunksIn(file, { ...info.body, start: info.body.start + 4 }) : [];
      const texts = textsFor(IN_INFO, fields);
      const list = [
        ...items.filter(({ id }) => !texts.has(id)).flatMap(copyOf),
        ...[...texts].flatMap(([id, text]) => chunkOf(id, utf8(`${text}\0`))),
      ];
      const id3 = chunks.find(({ id }) => id.toUpperCase() === 'ID3 ');
      const tag = id3 ? await id3At(file, id3.body.start) : Buffer.alloc(0);
      return [
        ...chunks.filter((chunk) => chunk !== info && chunk !== id3).flatMap(copyOf),
        ...(list.length > 0 ? chunkOf('LIST', joined('INFO'), ...list) : []),
        ...chunkOf('ID3 ', id3With(tag, fields, shown)),
      ];
    }),
};
