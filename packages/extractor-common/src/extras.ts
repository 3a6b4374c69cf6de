/** Extras that prove two files equal by their bytes. */
import { IsccError } from '@iscc-kit/codec';
import type { Extra } from '@iscc-kit/registry';

const BLOCK = 2 ** 16;

/** Extras are compared one by one, so the bytes come in blocks of one size, however `pieces` cuts them. */
export async function* bytesAsExtras(
  what: string,
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Extra, void, void> {
  const block = new Uint8Array(BLOCK);
  let filled = 0;
  for await (const piece of pieces) {
    for (let at = 0; at < piece.length;) {
      const taken = piece.subarray(at, at + BLOCK - filled);
      block.set(taken, filled);
      at += taken.length;
      filled = (filled + taken.length) % BLOCK;
      if (filled === 0) yield { kind: 'data', what, bytes: block };
    }
  }
  yield { kind: 'data', what, bytes: block.subarray(0, filled) };
}

/** Whether an error is the file's fault, and neither ours nor the caller's wish. */
export const isFileError = (error: unknown): boolean =>
  error instanceof IsccError && error.code !== 'ABORTED';

/** For pictures that other extras already prove equal. A fault then only ends their list. */
export async function* readablePictures(
  pictures: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Extra, void, void> {
  try {
    for await (const bytes of pictures) yield { kind: 'picture', bytes };
  } catch (error) {
    if (!isFileError(error)) throw error;
  }
}
