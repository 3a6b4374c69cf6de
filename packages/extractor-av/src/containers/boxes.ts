/** MP4 and QuickTime are trees of boxes. */
import { bigEndian, latin1, type Part, type Range, type Seekable } from '../binary.ts';

/** The boxes within a range, or at the top of the file. */
export async function* boxes(
  file: Seekable,
  { start, end }: Range = { start: 0, end: file.size },
): AsyncGenerator<Part> {
  for (let at = start; at + 8 <= Math.min(end, file.size);) {
    const header = await file.read(at, 16);
    const stated = bigEndian(header, 0, 4);
    const headerSize = stated === 1 ? 16 : 8;
    const size = stated === 1 ? bigEndian(header, 8, 8) : stated || end - at;
    if (size < headerSize) return;
    yield { id: latin1(header, 4, 8), start: at + headerSize, end: at + size };
    at += size;
  }
}
