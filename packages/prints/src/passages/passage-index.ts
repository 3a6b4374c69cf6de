import { BANDS, countOnes } from '../hamming/bands.ts';
import { bandOf, buildTable, type Table } from '../hamming/table.ts';
import type { Print } from '../print.ts';
import { THRESHOLDS } from '../thresholds.ts';
import { Votes } from '../votes.ts';
import { passagePrintsOf, thinned } from './index.ts';
import type { Printed } from './kind.ts';

/** A bucket is this full only of a crowd's prints, and the rest would tell nothing new. */
const MOST_IN_BUCKET = 2000;
/** A print that so many records share is common, and the search for it stops. */
const COMMON = 200;

/**
 * Finds the records in memory that may share much with a query. Some of many near prints are equal in one band,
 * so it looks up nothing else.
 */
export class PassageIndex {
  readonly #owners: number[] = [];
  readonly #tables: readonly Table[];

  constructor(records: readonly Printed[]) {
    const heads = [];
    for (const [owner, record] of records.entries()) {
      for (const { words } of passagePrintsOf(thinned(record))) {
        heads.push(words[0]!, words[1]!);
        this.#owners.push(owner);
      }
    }
    const codes = Int32Array.from(heads);
    this.#tables = BANDS.map((band) => buildTable(codes, band));
  }

  #near({ type, words: [first = 0, second = 0] }: Print): Set<number> {
    const { radius } = THRESHOLDS[type];
    const found = new Set<number>();
    for (const band of BANDS) {
      const { starts, words, positions } = this.#tables[band]!;
      const bucket = bandOf(first, second, band);
      const end = Math.min(starts[bucket + 1]!, starts[bucket]! + MOST_IN_BUCKET);
      for (let slot = starts[bucket]!; slot < end; slot++) {
        const distance =
          countOnes(words[2 * slot]! ^ first) + countOnes(words[2 * slot + 1]! ^ second);
        if (distance <= radius && found.add(this.#owners[positions[slot]!]!).size === COMMON)
          return found;
      }
    }
    return found;
  }

  /**
   * Their places among the records, the likeliest first. Those that common prints find are ranked apart, since only
   * some of such a print's records are known.
   */
  candidatesFor(prints: readonly Print[]): [byRare: number[], byCommon: number[]] {
    const [rare, common] = [new Votes<number>(), new Votes<number>()];
    for (const print of prints) {
      const found = this.#near(print);
      (found.size < COMMON ? rare : common).add(found);
    }
    return [rare.ranked(), common.ranked()];
  }
}
