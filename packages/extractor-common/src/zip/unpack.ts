import { IsccError } from '@iscc-kit/codec';
import { inflate } from '../inflate/index.ts';
import crc32 from 'crc-32';
import { damaged } from './damaged.ts';
import { DEFLATED, STORED, viewAt, type Entry, type ZipFile } from './directory.ts';

const LOCAL_HEADER = 0x04034b50;
const PIECE = 1 << 16;

export function checkReadable({ name, encrypted, method }: Entry): void {
  if (encrypted) {
    throw new IsccError('FILE_ENCRYPTED', 'The file is password-protected.');
  }
  if (method !== STORED && method !== DEFLATED) {
    const message = `The part ${name} is packed with ZIP method ${method}, and only Deflate is read.`;
    throw new IsccError('UNSUPPORTED', message);
  }
}

/** Where an entry's data starts, and whether a descriptor with its sizes follows the data. */
export async function readLocalHeader(file: ZipFile, { name, offset }: Entry) {
  const header = await viewAt(file, offset, 30);
  if (header.getUint32(0, true) !== LOCAL_HEADER) throw damaged(`${name} is not in its place`);
  return {
    start: offset + 30 + header.getUint16(26, true) + header.getUint16(28, true),
    hasDescriptor: (header.getUint16(6, true) & 8) !== 0,
  };
}

const LARGEST_AT_ONCE = 1 << 22;

/** Undefined unless the entry is small and sound. The steps are slower, and say what is wrong with the rest. */
async function unpackAtOnce(
  file: ZipFile,
  { method, packedSize, size, crc }: Entry,
  start: number,
) {
  if (size > LARGEST_AT_ONCE) return undefined;
  const packed = await file.read(start, packedSize);
  const inflation =
    method === STORED
      ? ({ outcome: 'whole', data: packed } as const)
      : inflate(packed, 'raw', size);
  const data = inflation.outcome === 'whole' && inflation.data;
  return data && data.length === size && crc32.buf(data) === crc ? data : undefined;
}

/** An entry's bytes in small pieces, and never more of them than its stated size. */
export async function* unpack(file: ZipFile, entry: Entry): AsyncGenerator<Uint8Array> {
  checkReadable(entry);
  const { name } = entry;
  const { start } = await readLocalHeader(file, entry);
  if (start + entry.packedSize > file.size) throw damaged(`${name} is cut off`);
  // Deflate adds a few bytes at worst. Padding would be work that no limit counts.
  if (entry.packedSize > 2 * entry.size + 1024) throw damaged(`${name} has a false size`);

  const whole = await unpackAtOnce(file, entry, start);
  const steps = whole
    ? [whole]
    : (await import('./unpack-in-steps.ts')).unpackInSteps(file, entry, start);
  for await (const bytes of steps) {
    for (let at = 0; at < bytes.length; at += PIECE) yield bytes.subarray(at, at + PIECE);
  }
}
