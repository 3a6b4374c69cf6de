import { Blake3, blake3 } from '@iscc-kit/kernels/internal/blake3';
import { checkProperty, piecesOf, seededBytes } from '@iscc-kit/testing';
import { blake3 as plainBlake3 } from '@noble/hashes/blake3.js';
import fc from 'fast-check';

const bytes = seededBytes('blake3', 8 * 65536 + 1);
const around = (unit, most) =>
  Array.from({ length: most }, (_, i) => [-1, 0, 1].map((step) => (i + 1) * unit + step)).flat();

test('equals @noble/hashes at the edges of blocks, chunks and subtrees', () => {
  for (const length of [0, 1, ...around(64, 17), ...around(1024, 64), ...around(65536, 8)]) {
    const input = bytes.subarray(0, length);
    expect([length, blake3(input)]).toEqual([length, plainBlake3(input)]);
  }
});

test('hashers that take turns equal @noble/hashes for any split', () => {
  const anyCuts = fc.array(fc.nat(), { maxLength: 6 });
  checkProperty(
    fc.property(fc.nat(300_000), anyCuts, (length, cuts) => {
      const input = bytes.subarray(0, length);
      const [hasher, other] = [new Blake3(), new Blake3()];
      for (const piece of piecesOf(input, cuts)) {
        hasher.update(piece);
        other.update(bytes.subarray(1, 70_000)).digest();
      }
      expect(hasher.digest()).toEqual(plainBlake3(input));
    }),
    30,
  );
});
