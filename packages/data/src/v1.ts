import { checkBytes } from '@iscc-kit/codec/check';
import { encodeComponent } from '@iscc-kit/codec/v1';
import { Chunker } from '@iscc-kit/kernels/internal/data';
import { DataDigest } from './digest.ts';

/** The Data-ID of bytes that come in pieces. */
export class DataIdHasher {
  readonly #data = new DataDigest('v1');

  update(bytes: Uint8Array): this {
    this.#data.update(bytes);
    return this;
  }

  /** Ends the input. It can be called again. */
  code(): { code: string } {
    return { code: encodeComponent({ mainType: 'DATA' }, this.#data.end()) };
  }
}

/** `data_id`. */
export function dataId(bytes: Uint8Array): string {
  return new DataIdHasher().update(bytes).code().code;
}

/** `data_chunks`, as views of `bytes`. Empty input is one empty chunk. */
export function dataChunks(bytes: Uint8Array): Uint8Array[] {
  checkBytes('bytes', bytes);
  const chunks: Uint8Array[] = [];
  const chunker = new Chunker('v1', ({ offset, ends }) => {
    ends.forEach((end, i) =>
      chunks.push(bytes.subarray(offset + (ends[i - 1] ?? 0), offset + end)),
    );
  });
  chunker.update(bytes);
  chunker.end();
  return chunks;
}
