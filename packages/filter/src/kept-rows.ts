/**
 * The Text-Codes of the rows so far. The catalog's index would compare each row with one in sixty of them. This one
 * cuts a code into 12 bands of 21 bits, and looks at the rows that agree in some band but for one bit. That finds
 * every row within 23 bits, and those further off about as often as the catalog does.
 */
import { countOnes, THRESHOLDS } from '@iscc-kit/prints';

const WORDS = 8;
const BANDS = 12;
const BAND_BITS = 21;

/** A row is stored as its code, its line, and for each band the row before it that has the same value there. */
const [LINE, LINKS] = [WORDS, WORDS + 1];
const STRIDE = LINKS + BANDS;
const PAGE_BITS = 14;

type Words = readonly number[];

/** The band's number and its value, in one. */
function keyOf(words: Words, band: number): number {
  const [at, shift] = [(band * BAND_BITS) >> 5, (band * BAND_BITS) & 31];
  const bits = (words[at]! << shift) | (shift > 0 ? (words[at + 1] ?? 0) >>> (32 - shift) : 0);
  return (band << BAND_BITS) | (bits >>> (32 - BAND_BITS));
}

const offsetOf = (row: number) => STRIDE * (row & ((1 << PAGE_BITS) - 1));

export class KeptRows {
  /** For each key, the last row that has it. Rows count from 1. */
  readonly #latest = new Int32Array(BANDS << BAND_BITS);
  /** A bit for each key that some row has. Unlike `#latest`, it fits in the processor's cache. */
  readonly #isUsed = new Int32Array(BANDS << (BAND_BITS - 5));
  readonly #pages: Int32Array[] = [];
  readonly #found = new Int32Array(BANDS * (BAND_BITS + 1));
  readonly #keys = new Int32Array(this.#found.length);
  #count = 0;

  add(words: Words, line: number): void {
    const row = ++this.#count;
    const page = (this.#pages[row >> PAGE_BITS] ??= new Int32Array(STRIDE << PAGE_BITS));
    const at = offsetOf(row);
    page.set(words, at);
    page[at + LINE] = line;
    for (let band = 0; band < BANDS; band++) {
      const key = keyOf(words, band);
      page[at + LINKS + band] = this.#latest[key]!;
      this.#latest[key] = row;
      this.#isUsed[key >> 5]! |= 1 << key;
    }
  }

  /** Puts the keys that are near a code's and in use into `#keys`, and gives their number. */
  #listKeys(words: Words): number {
    const [keys, isUsed] = [this.#keys, this.#isUsed];
    let count = 0;
    for (let band = 0; band < BANDS; band++) {
      const own = keyOf(words, band);
      for (let bit = 0; bit <= BAND_BITS; bit++) {
        const key = own ^ ((1 << bit) >> 1);
        keys[count] = key;
        count += (isUsed[key >> 5]! >> key) & 1;
      }
    }
    return count;
  }

  /** The nearest row that is found to match, and of equally near ones the first. */
  find(words: Words): { line: number; distance: number; bits: number } | undefined {
    const [keys, rows, pages] = [this.#keys, this.#found, this.#pages];
    const count = this.#listKeys(words);
    // In a loop of their own, the processor fetches these from memory side by side.
    for (let at = 0; at < count; at++) rows[at] = this.#latest[keys[at]!]!;

    let [line, least] = [Infinity, THRESHOLDS.text.long as number];
    for (let at = 0; at < count; at++) {
      for (let row = rows[at]!; row !== 0;) {
        const [page, start] = [pages[row >> PAGE_BITS]!, offsetOf(row)];
        let distance = 0;
        for (let word = 0; word < WORDS; word++)
          distance += countOnes(page[start + word]! ^ words[word]!);
        const own = page[start + LINE]! >>> 0;
        if (distance < least || (distance === least && own < line)) [line, least] = [own, distance];
        row = page[start + LINKS + (keys[at]! >> BAND_BITS)]!;
      }
    }
    return line === Infinity ? undefined : { line, distance: least, bits: 32 * WORDS };
  }
}
