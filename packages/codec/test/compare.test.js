import { compare, encodeUnit } from '@iscc-kit/codec';
import { checkProperty, isccError, seededBytes } from '@iscc-kit/testing';
import fc from 'fast-check';
import { bytes } from './arbitraries.js';

/** A unit whose first `flips` bits differ from those of a fixed one. */
function unit(mainType, flips, subType = mainType === 'CONTENT' ? 'TEXT' : 'NONE') {
  const digest = seededBytes(mainType, 8);
  for (let bit = 0; bit < flips; bit++) digest[bit >> 3] ^= 0x80 >> (bit & 7);
  return encodeUnit({ mainType, subType }, digest);
}
const units = (flips) => Object.entries(flips).map(([mainType, count]) => unit(mainType, count));

test('the distance is that of the bits that both have', () => {
  const binary = (digest) =>
    Array.from(digest, (byte) => byte.toString(2).padStart(8, '0')).join('');
  checkProperty(
    fc.property(bytes(32), bytes(32), (a, b) => {
      const differing = binary(a)
        .slice(0, 96)
        .split('')
        .flatMap((bit, at) => (bit === binary(b)[at] ? [] : [at]));
      const type = { mainType: 'DATA' };
      expect(compare(encodeUnit(type, a, 256), encodeUnit(type, b, 96)).units).toMatchObject([
        { bits: 96, distance: differing.length, differing },
      ]);
    }),
  );
});

test('Instance-Codes are equal or not, and have no distance', () => {
  const [result] = compare(unit('INSTANCE', 0), unit('INSTANCE', 1)).units;
  expect(result.likeness).toBe('different');
  expect(result).not.toHaveProperty('distance');
});

test.each([
  [{ META: 30, CONTENT: 0, DATA: 0, INSTANCE: 0 }, 'identical bytes'],
  [{ META: 0, CONTENT: 0, DATA: 30, INSTANCE: 30 }, 'very similar content, different bytes'],
  [{ CONTENT: 0 }, 'very similar content'],
  [{ CONTENT: 8, DATA: 30 }, 'similar content'],
  [{ CONTENT: 9 }, 'similar content'],
  [{ CONTENT: 17 }, 'different content'],
  [{ DATA: 2, INSTANCE: 30 }, 'nearly the same bytes'],
  [{ DATA: 30, INSTANCE: 30 }, 'different bytes'],
  [{ META: 0, CONTENT: 30 }, 'matching title, different content'],
])('%j is %s', (flips, meaning) => {
  const same = Object.fromEntries(Object.keys(flips).map((type) => [type, 0]));
  expect(compare(units(same), units(flips)).meaning).toBe(meaning);
});

test('featureless images are no match', () => {
  expect(compare('EEAQAAAAAAAAAAAA', 'EEAQAAAAAAAAAAAA').verdict).toBe('unknown');
});

test('a unit without a partner is listed, and gets no number', () => {
  const [text, image, data] = [unit('CONTENT', 0), unit('CONTENT', 0, 'IMAGE'), unit('DATA', 0)];
  expect(compare([text, data], [image, data])).toMatchObject({
    units: [{ mainType: 'DATA' }],
    unpaired: { a: [text], b: [image] },
  });
});

test("v1's partial content flag leaves the body to be compared", () => {
  expect(compare('CYDfTq7Qc7Fre', 'CiDfTq7Qc7Fre').units[0].distance).toBe(0);
});

test.each([
  ['EAASKDNZNYGUUF5A', 'CTWAGYJ9HZGj1', /two editions, iso and v1/],
  ['CCDFPFc87MhdT', '01DMVP7TH9DS4', /two editions/],
  ['EAASKDNZNYGUUF5A', 'GAAYDB3ZZIEFLT66', /CONTENT-TEXT against DATA-NONE/],
  ['CTWAGYJ9HZGj1', 'CYDfTq7Qc7Fre', /no type of unit in common/],
])('%s and %s are refused', (a, b, message) => {
  expect(() => compare(a, b)).toThrow(isccError('NOT_COMPARABLE', message));
});

test('a record is compared by its units', () => {
  const [a, b] = [units({ CONTENT: 0, DATA: 0 }), units({ CONTENT: 3, DATA: 20 })];
  expect(compare({ iscc: 'ignored', units: a }, { units: b })).toEqual(compare(a, b));
});
