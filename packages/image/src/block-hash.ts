import { dct } from './dct.ts';

const BLOCK = 8;

/** The column and row where a block starts. */
export type Offset = readonly [column: number, row: number];

/** 8 bytes for each 8×8 block of the DCT: a bit is 1 where the value exceeds the block's median. */
export function blockHash(rows: readonly number[][], offsets: readonly Offset[]): Uint8Array {
  const byRow = rows.map(dct);
  const columns = Array.from({ length: 2 * BLOCK }, (_, x) => dct(byRow.map((row) => row[x]!)));
  const digest = new Uint8Array(BLOCK * offsets.length);
  for (const [index, [left, top]] of offsets.entries()) {
    const block = Array.from({ length: 64 }, (_, i) => columns[left + (i % 8)]![top + (i >> 3)]!);
    const sorted = block.toSorted((a, b) => a - b);
    const median = (sorted[31]! + sorted[32]!) / 2;
    for (const [bit, value] of block.entries()) {
      if (value > median) digest[BLOCK * index + (bit >> 3)]! |= 0x80 >> (bit % 8);
    }
  }
  return digest;
}
