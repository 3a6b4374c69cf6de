/** Node's zlib needs no compiling, which for fflate takes longer than reading most documents. */
import { crc32, inflateRawSync } from 'node:zlib';
import { STORED } from './directory.ts';
import type { UnpackAtOnce } from './unpack-at-once.ts';

const LARGEST = 1 << 22;

/** It takes only what is small and sound. The steps say what is wrong with the rest. */
export const unpackAtOnce: UnpackAtOnce = async (
  file,
  { method, packedSize, size, crc },
  start,
) => {
  if (size > LARGEST) return undefined;
  const packed = await file.read(start, packedSize);
  try {
    const bytes =
      method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
    const isSound = bytes.length === size && (crc32(bytes) | 0) === crc;
    return isSound ? new Uint8Array(bytes.buffer, bytes.byteOffset, size) : undefined;
  } catch {
    return undefined;
  }
};
