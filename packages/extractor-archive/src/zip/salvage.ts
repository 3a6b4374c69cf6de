/** The entries of a ZIP that has lost its index, by the header before each. Offsets are those of APPNOTE 4.3. */
import { indexOfText, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import {
  IN_ZIP64_FIELD,
  viewAt,
  zip64Values,
  type Entry,
} from '@iscc-kit/extractor-common/internal/zip/directory';
import type { InputFile } from '@iscc-kit/registry';

const LOCAL_HEADER = 0x04034b50;
const HEADER_BYTES = 30;
const LONGEST_DESCRIPTOR = 24;
const WINDOW = 2 ** 16;

type Sizes = Pick<Entry, 'crc' | 'size' | 'packedSize'> & { end: number };

/** A writer that can't seek states the sizes after the data. The right signature is the one whose size fits its place. */
async function findDescriptor(file: InputFile, start: number): Promise<Sizes | undefined> {
  for (let offset = start; offset < file.size; offset += WINDOW) {
    const bytes = await file.read(offset, WINDOW + LONGEST_DESCRIPTOR + 2);
    const view = viewOf(bytes);
    for (let at = -1; (at = indexOfText(bytes, 'PK\x07\x08', at + 1)) >= 0 && at < WINDOW;) {
      const packedSize = offset + at - start;
      if (at + 16 > bytes.length || view.getUint32(at + 8, true) !== packedSize % 2 ** 32) continue;
      const isWide = at + 24 <= bytes.length && indexOfText(bytes, 'PK', at + 16) !== at + 16;
      const size = isWide
        ? Number(view.getBigUint64(at + 16, true))
        : view.getUint32(at + 12, true);
      const end = offset + at + (isWide ? 24 : 16);
      return { crc: view.getInt32(at + 4, true), size, packedSize, end };
    }
  }
  return undefined;
}

function statedSizes(header: DataView, extra: Uint8Array, start: number): Sizes {
  const next = zip64Values(viewOf(extra), 0, extra.length);
  const [size = 0, packedSize = 0] = [22, 18]
    .map((at) => header.getUint32(at, true))
    .map((value) => (value === IN_ZIP64_FIELD ? next() : value));
  return { crc: header.getInt32(14, true), size, packedSize, end: start + packedSize };
}

/** Up to the first that isn't whole. */
export async function* salvageEntries(file: InputFile): AsyncGenerator<Entry[]> {
  for (let offset = 0; offset + HEADER_BYTES <= file.size;) {
    const header = await viewAt(file, offset, HEADER_BYTES);
    const [flags, nameBytes] = [header.getUint16(6, true), header.getUint16(26, true)];
    const start = offset + HEADER_BYTES + nameBytes + header.getUint16(28, true);
    if (header.getUint32(0, true) !== LOCAL_HEADER || start > file.size) return;
    const rest = await file.read(offset + HEADER_BYTES, start - offset - HEADER_BYTES);
    const [storedName, extra] = [rest.subarray(0, nameBytes), rest.subarray(nameBytes)];
    const sizes = flags & 8 ? await findDescriptor(file, start) : statedSizes(header, extra, start);
    if (!sizes || sizes.end > file.size) return;
    const name = new TextDecoder().decode(storedName);
    const [method, encrypted] = [header.getUint16(8, true), (flags & 1) === 1];
    const comment = new Uint8Array();
    yield [
      { ...sizes, name, storedName, extra, comment, isLink: false, encrypted, method, offset },
    ];
    offset = sizes.end;
  }
}
