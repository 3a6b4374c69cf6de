import { invalidArgument } from '@iscc-kit/codec/check';
import { checkRadius } from '../thresholds.ts';
import { bandRadius, BANDS, countOnes, masksWithin } from './bands.ts';
import { bandOf, buildTable, isFoundEarlier, tablesPay, type Table } from './table.ts';

/** Exact search by Hamming distance among 64-bit codes in memory. It takes 56 bytes a code. */
export class HammingIndex {
  readonly #codes: Int32Array;
  #tables?: Table[];
  readonly #query = new BigUint64Array(1);
  readonly #queryWords = new Int32Array(this.#query.buffer);

  /** Leave `codes` unchanged from here on. The tables are built by the first search that needs them. */
  constructor(codes: BigUint64Array) {
    if (Object.prototype.toString.call(codes) !== '[object BigUint64Array]') {
      throw invalidArgument('codes', 'a BigUint64Array', codes);
    }
    this.#codes = new Int32Array(codes.buffer, codes.byteOffset, 2 * codes.length);
  }

  /** The positions of all codes that differ from `code` in at most `radius` bits, in rising order. */
  search(code: bigint, radius: number): number[] {
    if (typeof code !== 'bigint') throw invalidArgument('code', 'a bigint', code);
    if (BigInt.asUintN(64, code) !== code)
      throw invalidArgument('code', 'from 0 to 2^64 - 1', code);
    checkRadius(radius);
    this.#query[0] = code;
    const [first, second] = [this.#queryWords[0]!, this.#queryWords[1]!];
    return tablesPay(this.#codes.length / 2, radius)
      ? this.#lookUp(first, second, radius)
      : this.#scan(first, second, radius);
  }

  #scan(first: number, second: number, radius: number): number[] {
    const codes = this.#codes;
    const found = [];
    for (let at = 0; at < codes.length; at += 2) {
      if (countOnes(codes[at]! ^ first) + countOnes(codes[at + 1]! ^ second) <= radius)
        found.push(at / 2);
    }
    return found;
  }

  #lookUp(first: number, second: number, radius: number): number[] {
    this.#tables ??= BANDS.map((band) => buildTable(this.#codes, band));
    const found = [];
    for (const band of BANDS) {
      const { starts, words, positions } = this.#tables[band]!;
      const masks = masksWithin(bandRadius(radius, band));
      const value = bandOf(first, second, band);
      for (let probe = 0; probe < masks.length; probe++) {
        const bucket = value ^ masks[probe]!;
        for (let slot = starts[bucket]!, end = starts[bucket + 1]!; slot < end; slot++) {
          const a = words[2 * slot]! ^ first;
          const b = words[2 * slot + 1]! ^ second;
          if (countOnes(a) + countOnes(b) > radius || isFoundEarlier(a, b, radius, band)) continue;
          found.push(positions[slot]!);
        }
      }
    }
    return found.sort((a, b) => a - b);
  }
}
