import { createBlake3 } from '#blake3';
import { encodeUnit } from '@iscc-kit/codec';
import { bitsOf, checkBytes, hasherEnded } from '@iscc-kit/codec/check';
import { bytesToHex } from '@noble/hashes/utils.js';

export interface InstanceCode {
  iscc: string;
  /** The whole BLAKE3 digest, as a multihash in hex. */
  datahash: string;
  filesize: number;
}

/** The Instance-Code of bytes that come in pieces. */
export class InstanceHasher {
  readonly #hash = createBlake3();
  #filesize = 0;
  #digest?: Uint8Array;

  update(bytes: Uint8Array): this {
    checkBytes('bytes', bytes);
    if (this.#digest) throw hasherEnded();
    this.#hash.update(bytes);
    this.#filesize += bytes.length;
    return this;
  }

  /** Ends the input. It can be called again, for another length. */
  code(options?: { bits?: number | undefined }): InstanceCode {
    const bits = bitsOf(options);
    this.#digest ??= this.#hash.digest();
    return {
      iscc: encodeUnit({ mainType: 'INSTANCE' }, this.#digest, bits),
      datahash: `1e20${bytesToHex(this.#digest)}`,
      filesize: this.#filesize,
    };
  }
}

/** The Instance-Code: a checksum of the exact bytes. */
export function instanceCode(
  bytes: Uint8Array,
  options?: { bits?: number | undefined },
): InstanceCode {
  return new InstanceHasher().update(bytes).code(options);
}
