/** A ZIP archive's central directory, read in constant memory. Offsets are those of APPNOTE 4.3. */
import type { InputFile } from '@iscc-kit/registry';
import { NAME_ITS_TYPE } from '../remedies.ts';
import { damaged } from './damaged.ts';

export type ZipFile = Pick<InputFile, 'size' | 'read'>;

/** The methods of packing that are read. */
export const STORED = 0;
export const DEFLATED = 8;

export interface Entry {
  readonly name: string;
  /** The name and the comment as they are stored, in any encoding. */
  readonly storedName: Uint8Array;
  readonly comment: Uint8Array;
  /** The extra fields, which may hold the name in Unicode. */
  readonly extra: Uint8Array;
  readonly isLink: boolean;
  readonly encrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  /** Where its local header starts. */
  readonly offset: number;
}

const END = 0x06054b50;
const END_64 = 0x06064b50;
const LOCATOR_64 = 0x07064b50;
const RECORD = 0x02014b50;
export const IN_ZIP64_FIELD = 0xffffffff;
const LONGEST_RECORD = 46 + 3 * 0xffff;
const UNIX_LINK = 0o12;
const BATCH = 1 << 20;

const utf8 = new TextDecoder();
const u16 = (view: DataView, at: number) => view.getUint16(at, true);
const u32 = (view: DataView, at: number) => view.getUint32(at, true);
const u64 = (view: DataView, at: number) => Number(view.getBigUint64(at, true));
const brokenIndex = () => damaged('the index of its ZIP archive is broken');

export async function viewAt(file: ZipFile, offset: number, length: number): Promise<DataView> {
  if (offset < 0 || offset + length > file.size) throw damaged('it is cut off');
  const bytes = await file.read(offset, length);
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Where the directory starts and ends, and where the archive's comment starts. */
export async function locateDirectory(
  file: ZipFile,
): Promise<{ start: number; end: number; comment: number }> {
  const tailStart = Math.max(0, file.size - (20 + 22 + 0xffff));
  const tail = await viewAt(file, tailStart, file.size - tailStart);
  for (let at = tail.byteLength - 22; at >= 0; at--) {
    if (u32(tail, at) !== END) continue;
    const comment = tailStart + at + 22;
    if (at >= 20 && u32(tail, at - 20) === LOCATOR_64) {
      const record = await viewAt(file, u64(tail, at - 12), 56);
      if (u32(record, 0) !== END_64) throw brokenIndex();
      return { start: u64(record, 48), end: u64(record, 48) + u64(record, 40), comment };
    }
    // The signature may also stand in the comment, or end an archive that is stored in this one.
    const start = u32(tail, at + 16);
    const end = start + u32(tail, at + 12);
    if (end === tailStart + at) return { start, end, comment };
  }
  throw damaged('it is cut off or no ZIP archive', NAME_ITS_TYPE);
}

/** Reads, one at a time, the values that the extra fields from `start` to `end` hold for ZIP64. */
export function zip64Values(view: DataView, start: number, end: number): () => number {
  let at = start;
  while (at + 4 <= end && u16(view, at) !== 1) at += 4 + u16(view, at + 2);
  at -= 4;
  return () => {
    at += 8;
    if (at + 8 > end) throw brokenIndex();
    return u64(view, at);
  };
}

function entryAt(view: DataView, at: number): Entry {
  const nameLength = u16(view, at + 28);
  const extra = at + 46 + nameLength;
  const next = zip64Values(view, extra, extra + u16(view, at + 30));
  const wide = (field: number) => {
    const value = u32(view, at + field);
    return value === IN_ZIP64_FIELD ? next() : value;
  };
  const bytesAt = (start: number, length: number) =>
    new Uint8Array(view.buffer, view.byteOffset + start, length);
  const storedName = bytesAt(at + 46, nameLength);
  return {
    name: utf8
      .decode(storedName)
      .replaceAll('\\', '/')
      .replace(/^\.?\//, ''),
    storedName,
    comment: bytesAt(extra + u16(view, at + 30), u16(view, at + 32)),
    extra: bytesAt(extra, u16(view, at + 30)),
    isLink: u16(view, at + 40) >> 12 === UNIX_LINK,
    encrypted: (u16(view, at + 8) & 1) === 1,
    method: u16(view, at + 10),
    crc: view.getInt32(at + 16, true),
    // ZIP64 has these three in this order.
    size: wide(24),
    packedSize: wide(20),
    offset: wide(42),
  };
}

/** The entries, in batches. The count that the archive states isn't used, as it may be false. */
export async function* listEntries(file: ZipFile): AsyncGenerator<Entry[]> {
  const { start, end } = await locateDirectory(file);
  for (let offset = start; offset < end;) {
    const view = await viewAt(file, offset, Math.min(end - offset, BATCH + LONGEST_RECORD));
    const entries: Entry[] = [];
    let at = 0;
    while (at < Math.min(view.byteLength, BATCH)) {
      if (at + 46 > view.byteLength || u32(view, at) !== RECORD) throw brokenIndex();
      const next = at + 46 + u16(view, at + 28) + u16(view, at + 30) + u16(view, at + 32);
      if (next > view.byteLength) throw brokenIndex();
      entries.push(entryAt(view, at));
      at = next;
    }
    offset += at;
    yield entries;
  }
}
