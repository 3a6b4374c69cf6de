/** The chunks of WebP and WAV. */
import { bytesAt, cannot, damaged, joined, number, sealed, sizeOf } from '../format.ts';
import type { Original, Piece, Range } from '../format.ts';

/** With its header and its padding. */
export interface Chunk extends Range {
  readonly id: string;
  readonly body: Range;
}

export async function chunksIn(file: Original, range: Range): Promise<Chunk[]> {
  const chunks = [];
  for (let start = range.start; start + 8 <= range.end;) {
    const head = await bytesAt(file, start, 8);
    const body = { start: start + 8, end: start + 8 + head.readUInt32LE(4) };
    if (body.end > range.end) throw damaged('one of its chunks is cut off');
    const end = Math.min(body.end + (sizeOf(body) % 2), range.end);
    chunks.push({ id: head.toString('latin1', 0, 4), start, end, body });
    start = end;
  }
  return chunks;
}

export function chunkOf(id: string, ...body: Piece[]): Piece[] {
  const size = sizeOf(...body);
  return [joined(id, number(size, 4, 'LE')), ...body, Buffer.alloc(size % 2)];
}

/** Some writers leave out the padding of the last chunk. */
export const copyOf = ({ id, body }: Chunk) => chunkOf(id, body);

/** `change` gives the pieces of all the new file's chunks. What follows the last chunk stays. */
export async function rewriteRiff(
  file: Original,
  change: (chunks: readonly Chunk[]) => Promise<Piece[]>,
): Promise<Piece[]> {
  const head = await bytesAt(file, 0, 12);
  if (head.toString('latin1', 0, 4) !== 'RIFF') throw cannot('it is no plain RIFF file');
  const chunks = await chunksIn(file, {
    start: 12,
    end: Math.min(8 + head.readUInt32LE(4), file.size),
  });
  if (chunks.some(({ id }) => id === 'C2PA')) throw sealed('C2PA manifest');
  const rest = { start: chunks.at(-1)?.end ?? 12, end: file.size };
  return [...chunkOf('RIFF', head.subarray(8), ...(await change(chunks))), rest];
}
