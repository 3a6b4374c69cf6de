import { hashKernel } from './hash-kernel.ts';
import { MinHash } from './minhash.ts';

const WIDTH = 13;

/** The MinHash of the XXH32 of each window of 13 characters, in a stream of code points. */
export class WindowHasher {
  readonly #separator: '' | ' ';
  readonly #minHash = new MinHash();
  /** The last characters, which the next windows begin with. */
  #overlap = new Uint32Array(0);
  #characters = 0;

  /** `separator` stands between each two characters of a window. */
  constructor(separator: '' | ' ') {
    this.#separator = separator;
  }

  get characters(): number {
    return this.#characters;
  }

  write(codePoints: Uint32Array): void {
    const scratch = hashKernel().codePoints;
    const step = scratch.length - WIDTH;
    for (let at = 0; at < codePoints.length; at += step) {
      const batch = codePoints.subarray(at, at + step);
      const count = this.#overlap.length + batch.length;
      scratch.set(this.#overlap);
      scratch.set(batch, this.#overlap.length);
      this.#overlap = scratch.slice(Math.max(0, count - WIDTH + 1), count);
      if (count >= WIDTH) this.#hashInto(this.#minHash, count);
    }
    this.#characters += codePoints.length;
  }

  /** A hasher in the same state, which goes on by itself. */
  fork(): WindowHasher {
    const copy = new WindowHasher(this.#separator);
    copy.#minHash.merge(this.#minHash.minima);
    copy.#overlap = this.#overlap;
    copy.#characters = this.#characters;
    return copy;
  }

  digest(): Uint8Array {
    if (this.#characters >= WIDTH) return this.#minHash.digest();
    // A shorter text is its own single window.
    const single = new MinHash();
    hashKernel().codePoints.set(this.#overlap);
    this.#hashInto(single, this.#overlap.length);
    return single.digest();
  }

  #hashInto(minHash: MinHash, count: number): void {
    const { run, features } = hashKernel();
    minHash.add(features.subarray(0, run.hashWindows(count, this.#separator.length)));
  }
}
