/** WAV, AVI, AIFF and their kin are runs of chunks, each with a name and a size. */
import { bigEndian, latin1, littleEndian } from '@iscc-kit/extractor-common/internal/bytes';
import type { Part, Seekable } from '../binary.ts';

export interface ChunkLayout {
  /** Where the first chunk starts. */
  readonly first: number;
  readonly headerSize: number;
  readonly alignment: number;
  readonly bodySize: (header: Uint8Array) => number;
}

export const RIFF: ChunkLayout = {
  first: 12,
  headerSize: 8,
  alignment: 2,
  bodySize: (header) => littleEndian(header, 4, 4),
};
export const IFF: ChunkLayout = { ...RIFF, bodySize: (header) => bigEndian(header, 4, 4) };
export const CAF: ChunkLayout = {
  first: 8,
  headerSize: 12,
  alignment: 1,
  bodySize: (header) => bigEndian(header, 4, 8),
};
export const WAVE64: ChunkLayout = {
  first: 40,
  headerSize: 24,
  alignment: 8,
  bodySize: (header) => Math.max(0, littleEndian(header, 16, 8) - 24),
};
export const REAL_MEDIA: ChunkLayout = {
  first: 0,
  headerSize: 8,
  alignment: 1,
  bodySize: (header) => Math.max(0, bigEndian(header, 4, 4) - 8),
};

const NAME = /^[ -~]{4}$/;

/** Stops at the first thing that is no chunk. */
export async function* chunks(
  file: Seekable,
  { first, headerSize, alignment, bodySize }: ChunkLayout,
  end = file.size,
): AsyncGenerator<Part> {
  // RF64 keeps the size of its samples in its first chunk.
  const longSize = latin1(file.head, 12, 16) === 'ds64' && littleEndian(file.head, 28, 8);
  for (let at = first; at + headerSize <= Math.min(end, file.size);) {
    const header = await file.read(at, headerSize);
    const id = latin1(header, 0, 4);
    if (!NAME.test(id)) return;
    const size = (id === 'data' && longSize) || bodySize(header);
    const start = at + headerSize;
    yield { id, start, end: start + size };
    at = start + Math.ceil(size / alignment) * alignment;
  }
}

export const wavChunks = (file: Seekable) =>
  chunks(file, latin1(file.head, 0, 4) === 'RIFX' ? IFF : RIFF);

/** RIFF's lists name their kind in their first bytes. */
export const isList = async (file: Seekable, { id, start }: Part, kind: string) =>
  id === 'LIST' && latin1(await file.read(start, 4)) === kind;
