import { dct } from './dct.ts';

const BLOCK = 8;

/** The column and row where a block starts. */
export type Offset = readonly [column: number, row: number];

/** 8 bytes for each 8×8 block of frequencies: a bit is 1 where the value exceeds the block's median. */
export function hashBlocks(
  valueAt: (column: number, row: number) => number,
  offsets: readonly Offset[],
): Uint8Array {
  const digest = new Uint8Array(BLOCK * offsets.length);
  const block = new Float64Array(64);
  for (const [index, [left, top]] of offsets.entries()) {
    for (let bit = 0; bit < 64; bit++) block[bit] = valueAt(left + (bit % 8), top + (bit >> 3));
    const sorted = block.toSorted();
    const median = (sorted[31]! + sorted[32]!) / 2;
    for (let bit = 0; bit < 64; bit++) {
      if (block[bit]! > median) digest[BLOCK * index + (bit >> 3)]! |= 0x80 >> (bit % 8);
    }
  }
  return digest;
}

/** The hash of blocks of the pixels' DCT. */
export function blockHash(rows: readonly number[][], offsets: readonly Offset[]): Uint8Array {
  const byRow = rows.map(dct);
  const columns = Array.from({ length: 2 * BLOCK }, (_, x) => dct(byRow.map((row) => row[x]!)));
  return hashBlocks((column, row) => columns[column]![row]!, offsets);
}
