import { IsccError } from '@iscc-kit/codec';
import { checkExpansion, type Limits } from '@iscc-kit/registry';
import { Inflate, Z_OK, Z_SYNC_FLUSH } from 'pako';

/** Deflate expands by at most 1032 times, so one step gives at most 16.2 MiB. */
const STEP = 1 << 14;

export const isGzip = (head: Uint8Array) => head[0] === 0x1f && head[1] === 0x8b && head[2] === 8;

/** Unpacks gzip of any number of members, or zlib. All that comes before a cut is given before the error. */
export async function* gunzip(
  pieces: AsyncIterable<Uint8Array>,
  limits: Limits,
): AsyncGenerator<Uint8Array, void, void> {
  const output: Uint8Array[] = [];
  let inflater: Inflate | undefined;
  let [packed, unpacked] = [0, 0];
  for await (const piece of pieces) {
    for (let at = 0; at < piece.length; at += STEP) {
      const step = piece.subarray(at, at + STEP);
      // Tapes and some servers pad a file with zeros.
      if (inflater?.ended && step.every((byte) => byte === 0)) continue;
      if (!inflater || inflater.ended) {
        inflater = new Inflate();
        inflater.onData = (bytes) => void output.push(bytes);
      }
      inflater.push(step, Z_SYNC_FLUSH);
      packed += step.length;
      for (const bytes of output.splice(0)) {
        checkExpansion((unpacked += bytes.length), packed, limits);
        yield bytes;
      }
      if (inflater.err !== Z_OK)
        throw new IsccError('FILE_DAMAGED', `The packed data is damaged (${inflater.msg}).`);
    }
  }
  if (!inflater?.ended) throw new IsccError('FILE_DAMAGED', 'The packed data is cut off.');
}
