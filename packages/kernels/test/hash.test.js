import { MinHash, simHash } from '@iscc-kit/kernels';
import { Chunker } from '@iscc-kit/kernels/internal/data';
import { WindowHasher } from '@iscc-kit/kernels/internal/text';
import { minimumHash, similarityHash } from '@iscc-kit/kernels/v1';
import {
  checkProperty,
  describeWith,
  isccError,
  piecesOf,
  readSharedJson,
  seededBytes,
} from '@iscc-kit/testing';
import fc from 'fast-check';
import { plainChunks, plainMinHash, xxh32 } from './oracles.js';

const anyCuts = fc.array(fc.nat(), { maxLength: 6 });
const anyFeature = fc.integer({ min: 0, max: 2 ** 32 - 1 });

describeWith('shared', 'MinHash', () => {
  const constants = readSharedJson('spec/constants.json');

  /** The feature for which permutation `j` has this low word before it is reduced. */
  function withLowWord(j, low) {
    const [a, b] = [BigInt(constants.minhashA[j]), BigInt(constants.minhashB[j])];
    let inverse = a;
    for (let i = 0; i < 5; i++) inverse = BigInt.asUintN(32, inverse * (2n - a * inverse));
    return Number(BigInt.asUintN(32, (BigInt(low) - b) * inverse));
  }

  test('gives the minima of the vectors and of the v1 suite', () => {
    for (const { features, minhash } of readSharedJson('vectors/minhash.json')) {
      expect(minimumHash(features)).toEqual(minhash);
    }
    const suite = readSharedJson('conformance/v1/test_data.json');
    const { inputs, outputs } = suite.minimum_hash.test_001_simple;
    expect(minimumHash(...inputs)).toEqual(outputs);
    expect(minimumHash(inputs[0], 5)).toEqual(outputs.slice(0, 5));
  });

  test('equals the BigInt definition, added in pieces or merged', () => {
    const anyFeatures = fc.array(anyFeature, { minLength: 1, maxLength: 200, size: 'max' });
    checkProperty(
      fc.property(anyFeatures, anyCuts, (features, cuts) => {
        const [added, merged] = [new MinHash(), new MinHash()];
        for (const piece of piecesOf(Uint32Array.from(features), cuts)) {
          added.add(piece);
          merged.merge(new MinHash().add(piece).minima);
        }
        const expected = plainMinHash(constants, features);
        expect([...added.minima]).toEqual(expected);
        expect([...merged.minima]).toEqual(expected);
      }),
    );
  });

  test('lets through the features whose low word is about to wrap', () => {
    for (let j = 0; j < 64; j++) {
      for (let low = -9; low < 9; low++) {
        const features = [withLowWord(j, 3), withLowWord(j, low)];
        const minHash = new MinHash();
        for (const feature of features) minHash.add(Uint32Array.of(feature));
        expect(minHash.minima[j]).toBe(plainMinHash(constants, features)[j]);
      }
    }
  });

  describe('with small minima, whose candidates are listed', () => {
    const many = new Uint32Array(new Uint8Array(seededBytes('features', 4 * 100_000)).buffer);
    const startingAt = (minima) => new MinHash().merge(minima);

    test('no feature that lowers a minimum is missed', () => {
      const anyMinima = fc.array(fc.nat(300), { minLength: 64, maxLength: 64 });
      checkProperty(
        fc.property(anyMinima, (start) => {
          const { minima } = startingAt(start).add(many).add(many);
          for (let j = 0; j < 64; j++) {
            for (const low of [-8, -7, -4, -1, 0, minima[j] - 8, minima[j] - 2, minima[j] - 1]) {
              const features = [withLowWord(j, low)];
              const expected = plainMinHash(constants, features).map((value, i) =>
                Math.min(value, minima[i]),
              );
              expect([...startingAt(minima).add(Uint32Array.from(features)).minima]).toEqual(
                expected,
              );
            }
          }
        }),
        5,
      );
    });

    test("one hasher's list isn't used for another with a larger minimum", () => {
      const small = new Uint32Array(64).fill(5);
      startingAt(small).add(many).add(many);
      for (let j = 0; j < 64; j++) {
        const features = [withLowWord(j, 1000)];
        const { minima } = startingAt(small.with(j, 2000)).add(Uint32Array.from(features));
        expect(minima[j]).toBe(plainMinHash(constants, features)[j]);
      }
    });
  });
});

describeWith('shared', 'Chunker', () => {
  const constants = readSharedJson('spec/constants.json');
  const inputs = [0, 4, 256, 260, 644, 9000, 600_000].map((length) =>
    seededBytes('chunks', length),
  );
  inputs.push(Buffer.alloc(300_000), Buffer.alloc(300_000, seededBytes('period', 100)));

  test.each(['iso', 'granular', 'v1'])('%s equals the plain scan for any split', (chunking) => {
    for (const bytes of inputs) {
      const expected = plainChunks(constants, chunking, bytes);
      checkProperty(
        fc.property(anyCuts, (cuts) => {
          const chunks = [];
          const chunker = new Chunker(chunking, ({ offset, ends, features }) => {
            ends.forEach((end, i) => chunks.push({ end: offset + end, feature: features[i] }));
          });
          for (const piece of piecesOf(bytes, cuts)) chunker.update(piece);
          chunker.end();
          expect(chunks).toEqual(expected);
        }),
        5,
      );
    }
  });
});

describe('WindowHasher', () => {
  const alphabets = [
    'abcdefg',
    'abcdefghijklmnopé',
    'яюэ',
    '\x80\u07ff',
    'яюэяюэяюэ\x7f\u0800\u{10430}',
    '漢字',
    '漢字a',
    '𠀀𠀁',
    'a\x7f\x80߿ࠀ\uffff𐀀',
  ];
  const anyText = fc
    .constantFrom(...alphabets)
    .chain((letters) => fc.array(fc.constantFrom(...letters), { maxLength: 45, size: 'max' }));
  const anyMixedText = fc.array(anyText, { maxLength: 3 }).map((runs) => runs.flat());

  function plainDigest(characters, separator) {
    const features = Uint32Array.from({ length: Math.max(1, characters.length - 12) }, (_, at) =>
      xxh32(Buffer.from(characters.slice(at, at + 13).join(separator))),
    );
    return new MinHash().add(features).digest();
  }

  test.each(['', ' '])('equals xxhash-wasm over windows joined with %j', (separator) => {
    const expectPlainDigest = (characters, cuts) => {
      const hasher = new WindowHasher(separator);
      const codePoints = Uint32Array.from(characters, (character) => character.codePointAt(0));
      for (const piece of piecesOf(codePoints, cuts)) hasher.write(piece);
      expect(hasher.digest()).toEqual(plainDigest(characters, separator));
    };
    checkProperty(fc.property(anyMixedText, anyCuts, expectPlainDigest), 1500);
    const long = [...seededBytes('long', 40_000)].map((byte) =>
      String.fromCodePoint(0x20000 + byte),
    );
    expectPlainDigest(long, []);
  });
});

test('SimHash sets the bits that at least half of the digests have', () => {
  const digests = [Uint8Array.of(0b1100, 0x80), Uint8Array.of(0b1010, 0), Uint8Array.of(0b1001, 0)];
  expect([...simHash(digests)]).toEqual([0b1000, 0]);
  expect([...similarityHash(digests.slice(0, 2))]).toEqual([0b1110, 0x80]);
});

test.each([
  [() => simHash([]), /at least one digest/],
  [() => simHash('ab'), /digests must be an iterable/],
  [() => simHash([[1]]), /each digest must be a Uint8Array/],
  [() => simHash([new Uint8Array(1), new Uint8Array(2)]), /like the first/],
  [() => minimumHash([]), /at least one number/],
  [() => minimumHash(5), /features must be an iterable/],
  [() => minimumHash([-1]), /unsigned 32-bit/],
  [() => minimumHash([1n]), /unsigned 32-bit/],
  [() => minimumHash([1], 65), /n must be/],
])('bad argument %# is refused', (call, message) => {
  expect(call).toThrow(isccError('INVALID_ARGUMENT', message));
});
