import { Blake3 } from '@iscc-kit/kernels/internal/blake3';

const encoder = new TextEncoder();

/** Stands for a series of texts and bytes, so that two series can be compared without keeping them. */
export class Digest {
  readonly #hash = new Blake3();

  add(piece: string | Uint8Array): this {
    const bytes = typeof piece === 'string' ? encoder.encode(piece) : piece;
    this.#hash.update(encoder.encode(`${bytes.length} `)).update(bytes);
    return this;
  }

  finish(): string {
    return this.#hash.digest().join();
  }
}

export const digestOf = (piece: string | Uint8Array) => new Digest().add(piece).finish();
