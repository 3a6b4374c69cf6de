/** WMA and WMV are a header of objects, and then one object of packets. */
import { bigEndian, littleEndian } from '@iscc-kit/extractor-common/internal/bytes';
import type { Part, Seekable } from '../binary.ts';

const OBJECT_HEADER = 24;
const FIRST_IN_HEADER = 30;

/** The objects of the header, and those after it. An id is the start of the GUID, in hex. */
export async function* asfObjects(file: Seekable): AsyncGenerator<Part> {
  for (let at = FIRST_IN_HEADER; at + OBJECT_HEADER <= file.size;) {
    const header = await file.read(at, OBJECT_HEADER);
    const size = littleEndian(header, 16, 8);
    if (size < OBJECT_HEADER) return;
    yield { id: bigEndian(header, 0, 4).toString(16), start: at + OBJECT_HEADER, end: at + size };
    at += size;
  }
}
