import base64 from './generated/hamming.ts';
import { lazyKernel, type Kernel } from './load.ts';

type Address = 'MASKS' | 'CODES' | 'found' | 'kept';

/** See `assembly/hamming`. */
interface Exports extends Kernel, Record<Address, { readonly value: number }> {
  layOut(count: number): number;
  build(count: number): void;
  prune(): void;
  lookUp(position: number, radius: number, band: number, probes: number, count: number): number;
}

const PAGE = 2 ** 16;

/** Finds each of some 64-bit codes' neighbours among them. It takes about 60 bytes a code, in a memory of its own. */
export class NeighbourTables {
  /** What its memory has room for. */
  static readonly MOST_CODES = 30_000_000;

  readonly #kernel = lazyKernel<Exports>(base64)();
  readonly #radius: number;
  readonly #probes: number[];
  readonly #found: Uint32Array;
  readonly #kept: Uint8Array;

  /**
   * A code is two of `words`. Band `b` is searched within `(radius - b) >> 2` bits, and `masks[b]` has
   * every 16-bit mask of at most so many.
   */
  constructor(words: Int32Array, radius: number, masks: readonly Uint16Array[]) {
    const kernel = this.#kernel;
    const count = words.length / 2;
    kernel.memory.grow(Math.ceil(kernel.layOut(count) / PAGE));
    const { buffer } = kernel.memory;
    new Int32Array(buffer, kernel.CODES.value).set(words);
    // The last band has the fewest, and each list holds those of the later bands.
    const all = new Set(masks.toReversed().flatMap((list) => [...list]));
    new Uint16Array(buffer, kernel.MASKS.value).set([...all]);
    kernel.build(count);
    this.#radius = radius;
    this.#probes = masks.map(({ length }) => length);
    this.#found = new Uint32Array(buffer, kernel.found.value, count);
    this.#kept = new Uint8Array(buffer, kernel.kept.value, count).fill(1);
  }

  /** The positions within the radius of the code at one, in rising order. The next search overwrites them. */
  search(position: number): Uint32Array {
    let count = 0;
    for (let band = 0; band < 4; band++)
      count = this.#kernel.lookUp(position, this.#radius, band, this.#probes[band]!, count);
    return this.#found.subarray(0, count).sort();
  }

  /** Drops for good the codes that `isKept` refuses, and gives how many are left. */
  prune(isKept: (position: number) => boolean): number {
    const kept = this.#kept;
    let left = 0;
    for (let position = 0; position < kept.length; position++) {
      if (kept[position] && isKept(position)) left++;
      else kept[position] = 0;
    }
    this.#kernel.prune();
    return left;
  }
}
