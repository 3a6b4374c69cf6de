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

test('a short chunk is kept only if it is the only one', () => {
  expect(textFeatures('Hello World')).toMatchObject({ offsets: [0], sizes: [11] });
  // Constant text has no cut before the longest chunk, of 4096 characters.
  expect(textFeatures('a'.repeat(4096 + 127)).sizes).toEqual([4096]);
  expect(textFeatures('a'.repeat(4096 + 128)).sizes).toEqual([4096, 128]);
});
