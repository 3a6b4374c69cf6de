/** The boxes that hold places in the file, which change when what lies before those grows. */
import { number } from '../../format.ts';
import { bodiesAt } from './boxes.ts';

type Move = (offset: number) => number;

function moveAt(body: Buffer, at: number, length: number, move: Move): void {
  const offset = length === 4 ? body.readUInt32BE(at) : Number(body.readBigUInt64BE(at));
  body.set(number(move(offset), length), at);
}

function moveChunks(movie: Buffer, move: Move): void {
  for (const [type, length] of Object.entries({ stco: 4, co64: 8 })) {
    for (const table of bodiesAt(movie, ['trak', 'mdia', 'minf', 'stbl', type])) {
      for (let index = 0; index < table.readUInt32BE(4); index++)
        moveAt(table, 8 + index * length, length, move);
    }
  }
}

function moveFragment(fragment: Buffer, move: Move): void {
  for (const header of bodiesAt(fragment, ['traf', 'tfhd']))
    if (header[3]! & 1) moveAt(header, 8, 8, move);
}

function moveFragmentIndex(index: Buffer, move: Move): void {
  for (const table of bodiesAt(index, ['tfra'])) {
    const length = table[0] === 1 ? 8 : 4;
    // A time, an offset, and three numbers of one to four bytes.
    const size = [0, 2, 4].reduce(
      (sum, shift) => sum + 1 + ((table[11]! >> shift) & 3),
      2 * length,
    );
    for (let entry = 0; entry < table.readUInt32BE(12); entry++)
      moveAt(table, 16 + entry * size + length, length, move);
  }
}

/** By the type of a box at the top of the file. Each changes that one's body in place. */
export const MOVERS = new Map([
  ['moov', moveChunks],
  ['moof', moveFragment],
  ['mfra', moveFragmentIndex],
]);
