import { Inflate, Z_BUF_ERROR, Z_OK } from 'pako';
import { concat } from '../bytes.ts';
import type { Inflater } from './inflation.ts';

export const inflate: Inflater = (bytes, format, mostBytes) => {
  const windowBits = format === 'gzip' ? 31 : 15;
  const inflater = new Inflate({ raw: format === 'raw', windowBits, chunkSize: 2 ** 14 });
  const pieces: Uint8Array[] = [];
  let size = 0;
  inflater.onData = (piece) => {
    pieces.push(piece);
    size += piece.length;
    // Nothing else stops pako.
    if (size > mostBytes) throw new RangeError('The stream is too large.');
  };
  try {
    inflater.push(bytes, true);
  } catch (error) {
    if (size > mostBytes) return { outcome: 'too large' };
    throw error;
  }
  if (inflater.err !== Z_OK && inflater.err !== Z_BUF_ERROR) return { outcome: 'broken' };
  return { outcome: inflater.err === Z_OK ? 'whole' : 'unfinished', data: concat(pieces) };
};
