import { hashKernel } from './hash-kernel.ts';

/** The 64 minima of a set of 32-bit features. Order and repeats don't matter. */
export class MinHash {
  readonly minima = new Uint32Array(64).fill(0xffffffff);

  add(features: Uint32Array): this {
    const kernel = hashKernel();
    kernel.minima.set(this.minima);
    for (let at = 0; at < features.length; at += kernel.features.length) {
      const batch = features.subarray(at, at + kernel.features.length);
      kernel.features.set(batch);
      kernel.run.lowerMinima(batch.length);
    }
    this.minima.set(kernel.minima);
    return this;
  }

  /** Takes in the features behind another set's minima, such as those of another thread. */
  merge(minima: Uint32Array): this {
    for (let j = 0; j < 64; j++) this.minima[j] = Math.min(this.minima[j]!, minima[j]!);
    return this;
  }

  /** 256 bits: bit 0 of each minimum, then bit 1, bit 2 and bit 3. */
  digest(): Uint8Array {
    const digest = new Uint8Array(32);
    for (let bit = 0; bit < 256; bit++) {
      digest[bit >> 3]! |= ((this.minima[bit & 63]! >>> (bit >> 6)) & 1) << (7 - (bit & 7));
    }
    return digest;
  }
}
