import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import type { InputFile } from '@iscc-kit/registry';
import crc32 from 'crc-32';
import { Inflate } from 'fflate/browser';
import { damaged } from './damaged.ts';
import { viewAt, type Entry } from './directory.ts';

const LOCAL_HEADER = 0x04034b50;
const STORED = 0;
const DEFLATED = 8;
/** Deflate expands by at most 1032 times, so one step gives at most 16.2 MiB. */
const STEP = 1 << 14;
const PIECE = 1 << 16;

export function checkReadable({ name, encrypted, method }: Entry): void {
  if (encrypted) {
    throw new IsccError('FILE_ENCRYPTED', 'The document is password-protected.');
  }
  if (method !== STORED && method !== DEFLATED) {
    const message = `The part ${name} is packed with ZIP method ${method}, and only Deflate is read.`;
    throw new IsccError('UNSUPPORTED', message);
  }
}

function inflater(name: string): (packed: Uint8Array, last: boolean) => Uint8Array[] {
  const output: Uint8Array[] = [];
  const inflate = new Inflate((bytes) => void output.push(bytes));
  return (packed, last) => {
    try {
      inflate.push(packed, last);
    } catch (cause) {
      throw damaged(`${name} can't be unpacked (${messageOf(cause)})`, cause);
    }
    return output.splice(0);
  };
}

/** An entry's bytes in small pieces, and never more of them than its stated size. */
export async function* unpack(file: InputFile, entry: Entry): AsyncGenerator<Uint8Array> {
  checkReadable(entry);
  const { name } = entry;
  const header = await viewAt(file, entry.offset, 30);
  if (header.getUint32(0, true) !== LOCAL_HEADER) throw damaged(`${name} is not in its place`);
  const start = entry.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  const end = start + entry.packedSize;
  if (end > file.size) throw damaged(`${name} is cut off`);
  // Deflate adds a few bytes at worst. Padding would be work that no limit counts.
  if (entry.packedSize > 2 * entry.size + 1024) throw damaged(`${name} has a false size`);

  const expand = entry.method === STORED ? (bytes: Uint8Array) => [bytes] : inflater(name);
  let size = 0;
  let crc = 0;
  for (let offset = start; offset < end; offset += STEP) {
    const packed = await file.read(offset, Math.min(STEP, end - offset));
    for (const bytes of expand(packed, offset + STEP >= end)) {
      size += bytes.length;
      if (size > entry.size) throw damaged(`${name} is larger than its stated size`);
      crc = crc32.buf(bytes, crc);
      for (let at = 0; at < bytes.length; at += PIECE) yield bytes.subarray(at, at + PIECE);
    }
  }
  if (size !== entry.size || crc !== entry.crc) throw damaged(`${name} fails its checksum`);
}
