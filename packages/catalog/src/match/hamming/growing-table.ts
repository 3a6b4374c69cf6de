import { BAND_VALUES, countOnes } from './bands.ts';

/** A full bucket moves to the end with this much more room. */
const roomFor = (count: number) => count + (count >> 1) + 2;

/** As a `Table`, but codes can be added. Each bucket has its codes in a row, with some room behind them. */
export class GrowingTable {
  /** For each bucket, the slots at which its codes start and end. */
  readonly #bounds = new Int32Array(2 * BAND_VALUES);
  readonly #limits = new Int32Array(BAND_VALUES);
  #words = new Int32Array(0);
  #positions = new Int32Array(0);
  #used = 0;

  add(bucket: number, first: number, second: number, position: number): void {
    const end = 2 * bucket + 1;
    if (this.#bounds[end] === this.#limits[bucket]) {
      const room = roomFor(this.#countIn(bucket));
      if (this.#used + room > this.#positions.length) this.#repack();
      else this.#moveToEnd(bucket, this.#words, this.#positions);
    }
    const slot = this.#bounds[end]!++;
    this.#words[2 * slot] = first;
    this.#words[2 * slot + 1] = second;
    this.#positions[slot] = position;
  }

  /** Adds to `found` the positions of the codes within `radius`, in the buckets that `masks` turn `value` into. */
  search(
    value: number,
    masks: Uint16Array,
    first: number,
    second: number,
    radius: number,
    found: number[],
  ): void {
    const [bounds, words] = [this.#bounds, this.#words];
    for (let probe = 0; probe < masks.length; probe++) {
      const bucket = 2 * (value ^ masks[probe]!);
      for (let slot = bounds[bucket]!, end = bounds[bucket + 1]!; slot < end; slot++) {
        const distance =
          countOnes(words[2 * slot]! ^ first) + countOnes(words[2 * slot + 1]! ^ second);
        if (distance <= radius) found.push(this.#positions[slot]!);
      }
    }
  }

  #countIn(bucket: number): number {
    return this.#bounds[2 * bucket + 1]! - this.#bounds[2 * bucket]!;
  }

  #moveToEnd(bucket: number, words: Int32Array, positions: Int32Array): void {
    const [start, count] = [this.#bounds[2 * bucket]!, this.#countIn(bucket)];
    for (let at = 0; at < count; at++) {
      this.#words[2 * (this.#used + at)] = words[2 * (start + at)]!;
      this.#words[2 * (this.#used + at) + 1] = words[2 * (start + at) + 1]!;
      this.#positions[this.#used + at] = positions[start + at]!;
    }
    this.#bounds[2 * bucket] = this.#used;
    this.#bounds[2 * bucket + 1] = this.#used + count;
    this.#limits[bucket] = this.#used += roomFor(count);
  }

  /** Closes the gaps that moved buckets have left, and gives each new room. */
  #repack(): void {
    const [words, positions] = [this.#words, this.#positions];
    let size = 0;
    for (let bucket = 0; bucket < BAND_VALUES; bucket++) size += roomFor(this.#countIn(bucket));
    size += size >> 2;
    [this.#words, this.#positions, this.#used] = [
      new Int32Array(2 * size),
      new Int32Array(size),
      0,
    ];
    for (let bucket = 0; bucket < BAND_VALUES; bucket++) this.#moveToEnd(bucket, words, positions);
  }
}
