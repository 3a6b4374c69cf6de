import { inflateSync } from 'node:zlib';
import crc32 from 'crc-32';
import { bytesAt, bytesIn, damaged, joined, number, place, replacing, sealed } from '../format.ts';
import type { Original, Range, Writer } from '../format.ts';
import { PICTURE_PLACES, withFields } from '../xmp.ts';

const XMP = 'XML:com.adobe.xmp\0';
const LARGEST_XMP = 2 ** 26;

interface Chunk extends Range {
  readonly type: string;
  readonly isXmp: boolean;
}

async function chunksOf(file: Original): Promise<Chunk[]> {
  const chunks: Chunk[] = [];
  for (let start = 8; start + 12 <= file.size && chunks.at(-1)?.type !== 'IEND';) {
    const head = await bytesAt(file, start, 8 + XMP.length);
    const [end, type] = [start + 12 + head.readUInt32BE(), head.toString('latin1', 4, 8)];
    chunks.push({
      start,
      end,
      type,
      isXmp: type.endsWith('Xt') && head.toString('latin1', 8) === XMP,
    });
    start = end;
  }
  return chunks;
}

async function packetIn(file: Original, { type, start, end }: Chunk): Promise<Buffer> {
  const rest = await bytesIn(file, { start: start + 8 + XMP.length, end: end - 4 });
  if (type === 'tEXt') return rest;
  // In iTXt, two flags come first, then a language and a translated keyword.
  const text = rest.subarray(type === 'zTXt' ? 1 : rest.indexOf(0, rest.indexOf(0, 2) + 1) + 1);
  return type === 'zTXt' || rest[0] ? inflateSync(text, { maxOutputLength: LARGEST_XMP }) : text;
}

export const png: Writer = {
  places: PICTURE_PLACES,
  async write(file, fields) {
    const chunks = await chunksOf(file);
    if (chunks.some(({ type }) => type === 'caBX')) throw sealed('C2PA manifest');
    const old = chunks.find(({ isXmp }) => isXmp);
    const pixels = chunks.find(({ type }) => type === 'IDAT' || type === 'fcTL');
    if (!pixels) throw damaged('it has no pixels');
    const packet = withFields(old && (await packetIn(file, old)), PICTURE_PLACES, fields);
    const body = joined('iTXt', XMP, '\0\0\0\0', packet);
    const chunk = joined(number(body.length - 4, 4), body, number(crc32.buf(body) >>> 0, 4));
    // Many readers stop at the pixels.
    const start = Math.min(pixels.start, old?.start ?? Infinity);
    return replacing(file, [[place(start), chunk], ...(old ? [[old] as const] : [])]);
  },
};
