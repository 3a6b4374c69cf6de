/** The nested boxes that MP4, QuickTime, HEIC, AVIF, JPEG 2000 and JPEG XL are made of. */
import type { InputFile } from '@iscc-kit/registry';
import { bigEndian, latin1 } from './bytes.ts';

const LONGEST_HEADER = 16;

/** `room` is what a box takes that states no size. Undefined for what is no box, since phones append data of their own. */
function readHeader(header: Uint8Array, room: number) {
  const stated = bigEndian(header, 0, 4);
  const headerSize = stated === 1 ? LONGEST_HEADER : 8;
  const size = stated === 1 ? bigEndian(header, 8, 8) : stated || room;
  if (header.length < headerSize || size < headerSize) return undefined;
  return { type: latin1(header, 4, 8), headerSize, size };
}

export interface Box {
  readonly type: string;
  /** Where it starts in what holds it. */
  readonly offset: number;
  readonly data: Uint8Array;
  /** Whether it states more bytes than are there. */
  readonly isCutOff: boolean;
}

/** The boxes in some bytes. */
export function boxesOf(bytes: Uint8Array = new Uint8Array(), start = 0): Box[] {
  const boxes: Box[] = [];
  for (let at = start; ;) {
    const header = readHeader(bytes.subarray(at, at + LONGEST_HEADER), bytes.length - at);
    if (!header) return boxes;
    const { type, headerSize, size } = header;
    const data = bytes.subarray(at + headerSize, at + size);
    boxes.push({ type, offset: at, data, isCutOff: at + size > bytes.length });
    at += size;
  }
}

export const findBox = (boxes: readonly Box[], wanted: string): Uint8Array | undefined =>
  boxes.find(({ type }) => type === wanted)?.data;

/** The boxes in a range of a file, each with the range of its body. Only their headers are read. */
export async function* boxes(
  file: Pick<InputFile, 'size' | 'read'>,
  { start, end } = { start: 0, end: file.size },
): AsyncGenerator<{ id: string; start: number; end: number }> {
  for (let at = start; at + 8 <= Math.min(end, file.size);) {
    const header = readHeader(await file.read(at, LONGEST_HEADER), end - at);
    if (!header) return;
    yield { id: header.type, start: at + header.headerSize, end: at + header.size };
    at += header.size;
  }
}
