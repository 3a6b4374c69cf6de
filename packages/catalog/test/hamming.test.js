import { HammingIndex } from '@iscc-kit/catalog';
import { checkProperty, isccError, seededBytes } from '@iscc-kit/testing';
import { range } from '@iscc-kit/testing/catalog-entries';
import fc from 'fast-check';
import { kernelPays, neighboursIn } from '../dist/match/neighbours.js';
import { tablesPay } from '../../prints/dist/hamming/table.js';

/** Around 40 centres, at up to 15 bits from them. */
function clustered(count) {
  const [centres, noise] = [seededBytes('centres', 320), seededBytes('noise', 16 * count)];
  return BigUint64Array.from(range(0, count), (at) =>
    noise
      .subarray(16 * at + 1, 16 * at + 1 + (noise[16 * at] % 16))
      .reduce(
        (code, bit) => code ^ (1n << BigInt(bit % 64)),
        centres.readBigUInt64BE(8 * (at % 40)),
      ),
  );
}

const ONES = Uint8Array.from(range(0, 256), (byte) => byte.toString(2).replaceAll('0', '').length);

/** Byte by byte, from a table. */
function differenceTo(codes, query) {
  const bytes = new Uint8Array(codes.buffer, codes.byteOffset, codes.byteLength);
  const own = new Uint8Array(BigUint64Array.of(query).buffer);
  return (_, position) => {
    let ones = 0;
    for (let at = 0; at < 8; at++) ones += ONES[bytes[8 * position + at] ^ own[at]];
    return ones;
  };
}

const distancesTo = (codes, query) =>
  Array.from(new Uint32Array(codes.length), differenceTo(codes, query));
function within(distances, radius) {
  const found = [];
  for (let at = 0; at < distances.length; at++) if (distances[at] <= radius) found.push(at);
  return found;
}
const wordsOf = (codes) => new Int32Array(codes.buffer, codes.byteOffset, 2 * codes.length);

const CODES = clustered(20_000);

describe('HammingIndex', () => {
  const codes = CODES.subarray(1);
  const index = new HammingIndex(codes);

  test('equals a scan, where it looks up and where it scans', () => {
    expect([tablesPay(codes.length, 12), tablesPay(codes.length, 24)]).toEqual([true, false]);
    checkProperty(
      fc.property(fc.nat(codes.length - 1), fc.nat(63), (position, bit) => {
        const query = codes[position] ^ (1n << BigInt(bit));
        const distances = distancesTo(codes, query);
        for (const radius of [...range(0, 17), 24, 64]) {
          expect(index.search(query, radius).join()).toBe(within(distances, radius).join());
        }
      }),
      4,
    );
  });

  test('takes no codes, equal codes and both ends of the range', () => {
    const most = 2n ** 64n - 1n;
    expect(new HammingIndex(new BigUint64Array()).search(0n, 64)).toEqual([]);
    const ends = new HammingIndex(BigUint64Array.of(0n, most, 0n));
    expect([ends.search(0n, 63), ends.search(most, 0), ends.search(0n, 64)]).toEqual([
      [0, 2],
      [1],
      [0, 1, 2],
    ]);
  });

  test.each([
    () => new HammingIndex([1n]),
    () => index.search(1, 8),
    () => index.search(-1n, 8),
    () => index.search(2n ** 64n, 8),
    () => index.search(1n, 65),
    () => index.search(1n, 1.5),
  ])('refuses %s', (call) => expect(call).toThrow(isccError('INVALID_ARGUMENT')));
});

test.each([0, 1, 2, 3, 6, 9, 12, 15, 30])(
  'the neighbours within %i bits equal a scan, in crowds too',
  (radius) => {
    const codes = CODES.subarray(0, 6000);
    expect(kernelPays(codes.length, radius)).toBe(radius < 30);
    const neighboursOf = neighboursIn(wordsOf(codes), radius, () => true);
    for (let position = 0; position < codes.length; position += 131) {
      const expected = within(distancesTo(codes, codes[position]), radius).filter(
        (other) => other !== position,
      );
      expect(neighboursOf(position).join()).toBe(expected.join());
    }
  },
);

test('the neighbours equal a scan of the free codes, while those are taken away', () => {
  const isTaken = new Uint8Array(CODES.length);
  const neighboursOf = neighboursIn(wordsOf(CODES), 12, (position) => !isTaken[position]);
  let found = 0;
  for (let round = 0; round < 40; round++) {
    const all = within(distancesTo(CODES, CODES[round]), 12);
    const expected = all.filter((other) => other !== round && !isTaken[other]);
    expect(neighboursOf(round).join()).toBe(expected.join());
    for (const position of range(10 * round, 10 * round + 10)) {
      const near = neighboursOf(position);
      for (const other of near.slice(-20)) isTaken[other] = 1;
      found += near.length;
    }
  }
  // Enough for the tables to have been pruned twice.
  expect(found).toBeGreaterThan(45_000);
});
