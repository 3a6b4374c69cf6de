import { invalidArgument } from '@iscc-kit/codec/check';
import { checkRadius } from '../thresholds.ts';
import { BAND_VALUES, bandRadius, BANDS, countOnes, masksWithin, probeCount } from './bands.ts';

/** A look-up costs about as much as comparing this many codes in a row. */
const PROBE_COST = 16;

/** A code is two 32-bit words, and each word two bands. */
const bandOf = (first: number, second: number, band: number) =>
  ((band < 2 ? first : second) >>> ((band & 1) << 4)) & 0xffff;

/** The codes sorted by one band. Each bucket has its codes in a row, in their original order. */
interface Table {
  readonly starts: Uint32Array;
  readonly words: Int32Array;
  readonly positions: Uint32Array;
}

function buildTable(codes: Int32Array, band: number): Table {
  const starts = new Uint32Array(BAND_VALUES + 1);
  for (let at = 0; at < codes.length; at += 2)
    starts[bandOf(codes[at]!, codes[at + 1]!, band) + 1]!++;
  for (let value = 0; value < BAND_VALUES; value++) starts[value + 1]! += starts[value]!;

  const next = starts.slice();
  const [words, positions] = [new Int32Array(codes.length), new Uint32Array(codes.length / 2)];
  for (let at = 0; at < codes.length; at += 2) {
    const slot = next[bandOf(codes[at]!, codes[at + 1]!, band)]!++;
    words[2 * slot] = codes[at]!;
    words[2 * slot + 1] = codes[at + 1]!;
    positions[slot] = at / 2;
  }
  return { starts, words, positions };
}

/** Whether an earlier band finds a code that differs in these bits, so that it is given only once. */
function isFoundEarlier(first: number, second: number, radius: number, band: number): boolean {
  for (let earlier = 0; earlier < band; earlier++) {
    if (countOnes(bandOf(first, second, earlier)) <= bandRadius(radius, earlier)) return true;
  }
  return false;
}

/** Exact search by Hamming distance among 64-bit codes in memory. It takes 56 bytes a code. */
export class HammingIndex {
  readonly #codes: Int32Array;
  #tables?: Table[];
  readonly #query = new BigUint64Array(1);
  readonly #queryWords = new Int32Array(this.#query.buffer);
  readonly #probeCounts: number[] = [];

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
    checkRadius(radius);
    this.#query[0] = code;
    const [first, second] = [this.#queryWords[0]!, this.#queryWords[1]!];
    const size = this.#codes.length / 2;
    const probes = (this.#probeCounts[radius] ??= probeCount(radius));
    const cost = probes * (PROBE_COST + (2 * size) / BAND_VALUES);
    return cost < size ? this.#lookUp(first, second, radius) : this.#scan(first, second, radius);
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
