import { hashKernel } from './hash-kernel.ts';
import { HeldBytes } from './held-bytes.ts';

/** Whose chunks: an edition's Data unit, or the granular features of UTF-32BE text. */
export type Chunking = 'iso' | 'v1' | 'granular';

/** Consecutive chunks. The arrays are the receiver's to keep. */
export interface Chunks {
  /** Where the first one starts in the input. */
  readonly offset: number;
  /** Where each ends, counted from `offset`. */
  readonly ends: Uint32Array;
  /** The XXH32 of each. */
  readonly features: Uint32Array;
}

const LONGEST_CHUNK = { iso: 8192, granular: 16384, v1: 65536 };
const SMALL_V1_CHUNKS = 100;

/**
 * Cuts a stream into content-defined chunks. A cut depends only on the bytes since the one before,
 * so two `iso` chunkers that once cut at the same place agree from there on.
 */
export class Chunker {
  readonly #chunking: Chunking;
  readonly #receive: (chunks: Chunks) => void;
  /** The bytes since the last cut. */
  readonly #held = new HeldBytes();
  #offset = 0;
  #count = 0;

  constructor(chunking: Chunking, receive: (chunks: Chunks) => void) {
    this.#chunking = chunking;
    this.#receive = receive;
  }

  update(bytes: Uint8Array): void {
    // An unfinished chunk is scanned again, so wait until that is the smaller part of the work.
    const worthCutting = 2 * LONGEST_CHUNK[this.#chunking];
    let at = 0;
    while (this.#held.length + bytes.length - at >= worthCutting) {
      const piece = bytes.subarray(at, at + hashKernel().bytes.length - this.#held.length);
      this.#cut(piece, false);
      at += piece.length;
    }
    this.#held.add(bytes.subarray(at));
  }

  /** Gives the last chunks. Empty input is one empty chunk. Call it once. */
  end(): void {
    this.#cut(new Uint8Array(0), true);
  }

  #cut(piece: Uint8Array, isLast: boolean): void {
    const { run, bytes, offsets, features } = hashKernel();
    const length = this.#held.length + piece.length;
    this.#held.copyTo(bytes);
    bytes.set(piece, this.#held.length);

    const count = this.#findEnds(length) - (isLast ? 0 : 1);
    run.hashChunks(count);
    const offset = this.#offset;
    const used = offsets[count - 1]!;
    this.#offset += used;
    this.#count += count;
    this.#held.clear();
    this.#held.add(bytes.subarray(used, length));
    this.#receive({ offset, ends: offsets.slice(0, count), features: features.slice(0, count) });
  }

  #findEnds(length: number): number {
    const { run } = hashKernel();
    if (this.#chunking === 'iso') return run.cutIso(length);
    if (this.#chunking === 'granular') return run.cutGranular(length);
    return run.cutV1(length, Math.max(0, SMALL_V1_CHUNKS - this.#count));
  }
}
