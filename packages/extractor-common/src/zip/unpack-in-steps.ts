import { messageOf } from '@iscc-kit/codec/check';
import crc32 from 'crc-32';
import { createInflater } from '../inflate/pieces.ts';
import { damaged } from './damaged.ts';
import { STORED, type Entry, type ZipFile } from './directory.ts';

/** Deflate expands by at most 1032 times, so one step gives at most 16.2 MiB. */
const STEP = 1 << 14;

function inflater(name: string): (packed: Uint8Array, last: boolean) => Uint8Array[] {
  const inflate = createInflater();
  return (packed, last) => {
    try {
      return inflate(packed, last);
    } catch (cause) {
      throw damaged(`${name} can't be unpacked (${messageOf(cause)})`, { cause });
    }
  };
}

/** The bytes of the entry whose data begins at `start`, checked against its stated size and checksum. */
export async function* unpackInSteps(
  file: ZipFile,
  entry: Entry,
  start: number,
): AsyncGenerator<Uint8Array> {
  const { name } = entry;
  const end = start + entry.packedSize;
  const expand = entry.method === STORED ? (bytes: Uint8Array) => [bytes] : inflater(name);
  let size = 0;
  let crc = 0;
  for (let offset = start; offset < end; offset += STEP) {
    const packed = await file.read(offset, Math.min(STEP, end - offset));
    for (const bytes of expand(packed, offset + STEP >= end)) {
      size += bytes.length;
      if (size > entry.size) throw damaged(`${name} is larger than its stated size`);
      crc = crc32.buf(bytes, crc);
      yield bytes;
    }
  }
  if (size !== entry.size || crc !== entry.crc) throw damaged(`${name} fails its checksum`);
}
