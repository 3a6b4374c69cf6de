import { bytesAt, bytesIn, joined, number, type Original, type Writer } from '../format.ts';
import { PICTURE_PLACES, withFields } from '../xmp.ts';
import { chunkOf, copyOf, rewriteRiff, type Chunk } from './riff.ts';

const [HAS_XMP, HAS_ALPHA] = [0x04, 0x10];

/** Only a file with this header can have metadata. A simple one has its size in its pixels' own. */
async function extendedHeader(file: Original, { id, body }: Chunk): Promise<Buffer> {
  const start = await bytesAt(file, body.start, 10);
  if (id === 'VP8X') return joined(number(start[0]! | HAS_XMP, 1), start.subarray(1));
  const bits = start.readUInt32LE(1);
  const [right, bottom, hasAlpha] =
    id === 'VP8L'
      ? [bits & 0x3fff, (bits >> 14) & 0x3fff, (bits >> 28) & 1]
      : [(start.readUInt16LE(6) & 0x3fff) - 1, (start.readUInt16LE(8) & 0x3fff) - 1, 0];
  const flags = HAS_XMP | (hasAlpha ? HAS_ALPHA : 0);
  return joined(number(flags, 4, 'LE'), number(right, 3, 'LE'), number(bottom, 3, 'LE'));
}

export const webp: Writer = {
  places: PICTURE_PLACES,
  write: (file, fields) =>
    rewriteRiff(file, async (chunks) => {
      const old = chunks.find(({ id }) => id === 'XMP ');
      return [
        ...chunkOf('VP8X', await extendedHeader(file, chunks[0]!)),
        ...chunks.filter((chunk) => chunk !== old && chunk.id !== 'VP8X').flatMap(copyOf),
        ...chunkOf(
          'XMP ',
          withFields(old && (await bytesIn(file, old.body)), PICTURE_PLACES, fields),
        ),
      ];
    }),
};
