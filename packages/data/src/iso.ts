import { encodeUnit } from '@iscc-kit/codec';
import { bitsOf } from '@iscc-kit/codec/check';
import { DataDigest } from './digest.ts';

export interface DataCode {
  iscc: string;
}

/** The Data-Code of bytes that come in pieces. */
export class DataHasher {
  readonly #data = new DataDigest('iso');

  update(bytes: Uint8Array): this {
    this.#data.update(bytes);
    return this;
  }

  /** Ends the input. It can be called again, for another length. */
  code(options?: { bits?: number | undefined }): DataCode {
    const bits = bitsOf(options);
    return { iscc: encodeUnit({ mainType: 'DATA' }, this.#data.end(), bits) };
  }
}

/** The Data-Code: files with mostly the same bytes get similar codes. */
export function dataCode(bytes: Uint8Array, options?: { bits?: number | undefined }): DataCode {
  return new DataHasher().update(bytes).code(options);
}
