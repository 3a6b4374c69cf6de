import { IsccError } from '@iscc-kit/codec';
import type { Part } from '@iscc-kit/registry';
import { extract } from 'tar-stream';
import { cutOff, damaged } from './damaged.ts';
import { TAR_END_BYTES } from './types.ts';

type Reader = ReturnType<typeof extract>;

/** Gives the reason for which the bytes ended early, if they did. The library gets all that came before that. */
async function feed(reader: Reader, pieces: AsyncIterable<Uint8Array>): Promise<unknown> {
  let wake = () => {};
  reader.on('drain', () => wake()).on('close', () => wake());
  let zeros = 0;
  try {
    for await (const piece of pieces) {
      const end = piece.subarray(-TAR_END_BYTES);
      const last = end.findLastIndex(Boolean);
      zeros = (last < 0 ? zeros : 0) + end.length - last - 1;
      if (reader.destroyed) return undefined;
      // The library keeps the piece, which is only lent to us.
      if (!reader.write(new Uint8Array(piece))) await new Promise<void>((go) => (wake = go));
    }
    // The library doesn't miss the end, so a cut between two files would pass.
    return zeros < TAR_END_BYTES ? cutOff() : undefined;
  } catch (error) {
    return error;
  } finally {
    reader.end(undefined);
  }
}

const SPARSE = "The file is stored sparse, which can't be read.";

export async function* tarParts(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Part> {
  // The oldest tars have no signature. The library's types lack its option for them.
  const reader = extract({ allowUnknownFormat: true } as Parameters<typeof extract>[0]);
  const feeding = feed(reader, pieces);
  const explain = async (error: unknown) => {
    reader.destroy();
    return damaged((await feeding) ?? error);
  };
  try {
    for await (const entry of reader) {
      const { name, type, size, pax } = entry.header;
      // Ending this iterator early would end the whole archive.
      const body = (entry as AsyncIterable<Uint8Array>)[Symbol.asyncIterator]();
      async function* stream() {
        // GNU's older form has a type that the library doesn't know.
        if (!type || Object.keys(pax ?? {}).some((key) => key.startsWith('GNU.sparse')))
          throw new IsccError('UNSUPPORTED', SPARSE);
        try {
          for (let next; !(next = await body.next()).done;) yield next.value;
        } catch (error) {
          throw await explain(error);
        }
      }
      if (type === 'file' || type === 'contiguous-file' || (!type && size > 0))
        yield { name, stream };
      while (!(await body.next()).done);
    }
  } catch (error) {
    throw await explain(error);
  } finally {
    reader.destroy();
  }
  const failure = await feeding;
  if (failure) throw damaged(failure);
}
