import { checkBytes, hasherEnded } from '@iscc-kit/codec/check';
import { MinHash } from '@iscc-kit/kernels';
import { Chunker } from '@iscc-kit/kernels/internal/data';

/** What both editions do: cut the bytes into chunks, then take the MinHash of their XXH32. */
export class DataDigest {
  readonly #minHash = new MinHash();
  readonly #chunker: Chunker;
  #hasEnded = false;

  constructor(edition: 'iso' | 'v1') {
    this.#chunker = new Chunker(edition, ({ features }) => this.#minHash.add(features));
  }

  update(bytes: Uint8Array): void {
    checkBytes('bytes', bytes);
    if (this.#hasEnded) throw hasherEnded();
    this.#chunker.update(bytes);
  }

  end(): Uint8Array {
    if (!this.#hasEnded) this.#chunker.end();
    this.#hasEnded = true;
    return this.#minHash.digest();
  }
}
