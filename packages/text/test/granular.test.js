import {
  checkProperty,
  describeWith,
  piecesOf,
  readShared,
  readSharedJson,
  seededBytes,
} from '@iscc-kit/testing';
import { textFeatures } from '@iscc-kit/text';
import fc from 'fast-check';
import { GranularHasher } from '../dist/granular.js';

describeWith('shared', 'the vectors', () => {
  test.each(readSharedJson('vectors/granular.json'))('$file', ({ file, sizes, simprints }) => {
    const offsets = sizes.map((_, at) => sizes.slice(0, at).reduce((sum, size) => sum + size, 0));
    expect(textFeatures(readShared(file))).toMatchObject({ sizes, simprints, offsets });
  });
});

test('any split gives the same features', () => {
  const text = seededBytes('granular', 60_000).toString('base64').replaceAll('+', ' 𝔘e\u0301 ');
  const expected = textFeatures(text);
  checkProperty(
    fc.property(fc.array(fc.nat(), { maxLength: 9 }), (cuts) => {
      const hasher = piecesOf(text, cuts).reduce(
        (all, piece) => all.update(piece),
        new GranularHasher(),
      );
      expect(hasher.end()).toEqual(expected);
    }),
    10,
  );
});

test('with byteOffsets, the same passages are counted in UTF-8', () => {
  const text = seededBytes('granular', 9000).toString('hex').replaceAll('0', 'é東𝔘');
  const { simprints, offsets, sizes } = textFeatures(text);
  const bytesIn = (start, end) =>
    Buffer.byteLength([...text.normalize('NFKC')].slice(start, end).join(''));
  expect(offsets.length).toBeGreaterThan(3);
  expect(textFeatures(text, { byteOffsets: true })).toMatchObject({
    byte_offsets: true,
    simprints,
    offsets: offsets.map((offset) => bytesIn(0, offset)),
    sizes: sizes.map((size, at) => bytesIn(offsets[at], offsets[at] + size)),
  });
});

test('it can be passed to map', () => {
  expect(['a', 'bc'].map(textFeatures)).toMatchObject([{ sizes: [1] }, { sizes: [2] }]);
});

test('a short chunk is kept only if it is the only one', () => {
  expect(textFeatures('Hello World')).toMatchObject({ offsets: [0], sizes: [11] });
  // Constant text has no cut before the longest chunk, of 4096 characters.
  expect(textFeatures('a'.repeat(4096 + 127)).sizes).toEqual([4096]);
  expect(textFeatures('a'.repeat(4096 + 128)).sizes).toEqual([4096, 128]);
});
