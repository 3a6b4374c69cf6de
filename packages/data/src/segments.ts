/**
 * The `iso` Data digest from segments that are chunked apart.
 *
 * A segment is first chunked as if a chunk began at its first byte. That is seldom true, but a cut
 * depends only on the bytes since the one before: once the true chunking makes a cut that the guess
 * has too, all later cuts of the guess are true. That mostly takes a few chunks. Where it never
 * happens, as in constant data, the true chunking runs through the whole segment.
 */
import { MinHash } from '@iscc-kit/kernels';
import { Chunker, type Chunks } from '@iscc-kit/kernels/internal/data';

/** The whole chunks of a segment, on the guess that one starts with it. */
export interface Guess {
  readonly ends: Uint32Array<ArrayBuffer>;
  readonly features: Uint32Array<ArrayBuffer>;
}

const SHORTEST_CHUNK = 256;

/** How much the true chunking takes at a time while it looks for a cut of the guess. */
const STEP = 16 * 1024;

export function guessChunks(segment: Uint8Array): Guess {
  const most = Math.ceil(segment.length / SHORTEST_CHUNK);
  const [ends, features] = [new Uint32Array(most), new Uint32Array(most)];
  let count = 0;
  new Chunker('iso', (chunks) => {
    ends.set(
      chunks.ends.map((end) => chunks.offset + end),
      count,
    );
    features.set(chunks.features, count);
    count += chunks.ends.length;
  }).update(segment);
  return { ends: ends.slice(0, count), features: features.slice(0, count) };
}

function indexOf(sorted: Uint32Array, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === value ? low : -1;
}

/** Takes the segments in their order, each with or without a guess. */
export class Stitcher {
  readonly #minHash = new MinHash();
  /** Counted from the start of the input. */
  #size = 0;
  #lastCut = 0;
  #chunker = this.#startChunker(0);

  add(segment: Uint8Array, guess?: Guess): void {
    const start = this.#size;
    this.#size += segment.length;
    let at = 0;
    while (guess && at < segment.length) {
      this.#chunker.update(segment.subarray(at, (at += STEP)));
      const shared = indexOf(guess.ends, this.#lastCut - start);
      if (shared < 0) continue;
      this.#minHash.add(guess.features.subarray(shared + 1));
      at = guess.ends.at(-1)!;
      this.#chunker = this.#startChunker(start + at);
      break;
    }
    this.#chunker.update(segment.subarray(at));
  }

  end(): Uint8Array {
    this.#chunker.end();
    return this.#minHash.digest();
  }

  /** A chunker leaves its last chunk open, so some bytes always follow a cut. */
  #startChunker(cut: number): Chunker {
    this.#lastCut = cut;
    return new Chunker('iso', ({ offset, ends, features }: Chunks) => {
      this.#lastCut = cut + offset + ends.at(-1)!;
      this.#minHash.add(features);
    });
  }
}
