/** Text-Codes in memory, matched as a catalog matches them, for a caller that adds and searches by turns. */
import { bandRadius, BANDS, masksWithin } from './hamming/bands.ts';
import { GrowingTable } from './hamming/growing-table.ts';
import { bandOf } from './hamming/table.ts';
import { matchOf, printsOf, type Coded, type Distance, type Print } from './prints.ts';
import { THRESHOLDS } from './thresholds.ts';

const TEXT_KIND = 0x20;
const { radius } = THRESHOLDS.text;

/** A code is stored as the number of its words, up to eight words, and a number of the caller's. */
const STRIDE = 10;
const PAGE_CODES = 2 ** 14;

type Words = Print['words'];

const printOf = (words: Words): Print => ({ kind: TEXT_KIND, type: 'text', words });

/** The body of a record's Text-Code of edition iso, if it has one that can be matched. */
export const textWordsOf = (record: Coded): Words | undefined =>
  printsOf(record).find(({ kind }) => kind === TEXT_KIND)?.words;

export class TextIndex {
  readonly #tables = BANDS.map(() => new GrowingTable());
  readonly #masks = BANDS.map((band) => masksWithin(bandRadius(radius, band)));
  readonly #pages: Int32Array[] = [];
  size = 0;

  add(words: Words, id: number): void {
    const [first = 0, second = 0] = words;
    const position = this.size++;
    if (position % PAGE_CODES === 0) this.#pages.push(new Int32Array(STRIDE * PAGE_CODES));
    this.#pages.at(-1)!.set([id, words.length, ...words], STRIDE * (position % PAGE_CODES));
    for (const band of BANDS)
      this.#tables[band]!.add(bandOf(first, second, band), first, second, position);
  }

  /** The nearest code that matches, and of equally near ones the first. */
  find(words: Words): (Distance & { id: number }) | undefined {
    const [first = 0, second = 0] = words;
    const found: number[] = [];
    for (const band of BANDS)
      this.#tables[band]!.search(
        bandOf(first, second, band),
        this.#masks[band]!,
        first,
        second,
        radius,
        found,
      );

    let best;
    for (const position of found.sort((a, b) => a - b)) {
      const stored = this.#pages[Math.floor(position / PAGE_CODES)]!.subarray(
        STRIDE * (position % PAGE_CODES),
      );
      const match = matchOf(printOf(words), printOf([...stored.subarray(2, 2 + stored[1]!)]));
      if (match && (!best || match.distance / match.bits < best.distance / best.bits))
        best = { id: stored[0]! >>> 0, ...match };
    }
    return best;
  }
}
