/** Node's zlib needs no compiling, which for pako takes longer than reading most PDFs. */
import { constants as buffers } from 'node:buffer';
import { constants, gunzipSync, inflateRawSync, inflateSync } from 'node:zlib';
import type { Inflater } from './inflation.ts';

/** Only the second lets a stream stop before its end. */
const ATTEMPTS = [
  ['whole', constants.Z_FINISH],
  ['unfinished', constants.Z_SYNC_FLUSH],
] as const;

export const inflate: Inflater = (bytes, format, mostBytes) => {
  const run = { raw: inflateRawSync, zlib: inflateSync, gzip: gunzipSync }[format];
  const maxOutputLength = Math.min(Math.floor(mostBytes) + 1, buffers.MAX_LENGTH);
  for (const [outcome, finishFlush] of ATTEMPTS) {
    try {
      const data = run(bytes, { windowBits: 15, finishFlush, maxOutputLength });
      if (data.length > mostBytes) return { outcome: 'too large' };
      return { outcome, data: new Uint8Array(data.buffer, data.byteOffset, data.length) };
    } catch (error) {
      const { code, errno } = error as NodeJS.ErrnoException;
      if (code === 'ERR_BUFFER_TOO_LARGE') return { outcome: 'too large' };
      // Only zlib's own errors have a number.
      if (errno === undefined) throw error;
    }
  }
  return { outcome: 'broken' };
};
