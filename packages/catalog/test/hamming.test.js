import { HammingIndex } from '@iscc-kit/catalog';
import { checkProperty, isccError, seededBytes } from '@iscc-kit/testing';
import { range } from '@iscc-kit/testing/catalog-entries';
import fc from 'fast-check';
import { neighboursIn } from '../src/hamming/neighbours.ts';
import { tablesPay } from '../src/hamming/table.ts';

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

const distancesTo = (codes, query) =>
  Array.from(codes, (code) => (code ^ query).toString(2).replaceAll('0', '').length);
const within = (distances, radius) =>
  distances.flatMap((distance, at) => (distance <= radius ? [at] : []));

describe('HammingIndex', () => {
  const codes = clustered(20_000).subarray(1);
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

test.each([0, 3, 6, 9, 30])(
  'the neighbours within %i bits equal a scan, in crowds too',
  (radius) => {
    const codes = clustered(6000);
    expect(tablesPay(codes.length, radius)).toBe(radius < 30);
    const neighboursOf = neighboursIn(codes, radius);
    for (let position = 0; position < codes.length; position += 131) {
      const expected = within(distancesTo(codes, codes[position]), radius).filter(
        (other) => other !== position,
      );
      expect(neighboursOf(position).join()).toBe(expected.join());
    }
  },
);
