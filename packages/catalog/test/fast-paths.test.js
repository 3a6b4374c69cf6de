import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { sharedPool as pool } from '@iscc-kit/testing/pool';
import { findDuplicateFiles } from '@iscc-kit/catalog';
import { checkProperty, isccError, seededBytes, temporaryFolder } from '@iscc-kit/testing';
import { bodyOf, isoUnit, range } from '@iscc-kit/testing/catalog-entries';
import fc from 'fast-check';
import { createIscc } from 'iscc-kit';
import { largestFirst, orderOf } from '../dist/match/largest-first.js';
import { parsedPrints, printsOf } from '../dist/match/prints.js';

function outcomeOf(work) {
  try {
    return work();
  } catch ({ message }) {
    return message;
  }
}

test('units give the prints or the error that `parse` gives, however they are spoilt', () => {
  const body = fc.oneof(
    fc.nat().map((seed) => bodyOf(String(seed))),
    fc.constant(new Uint8Array(32)),
  );
  const unit = fc
    .tuple(
      fc.constantFrom('meta', 'text', 'image', 'data', 'instance'),
      body,
      fc.integer({ min: 1, max: 8 }),
    )
    .map(([type, bytes, words]) => isoUnit(type, bytes, 32 * words));
  const place = fc.oneof(fc.nat(9), fc.nat(60), fc.constant(-1));
  const spoilt = fc
    .tuple(unit, place, fc.constantFrom('', 'AA', 'é', ...'ABEIMQZ27a1- '))
    .map(([text, at, other]) => text.split('').toSpliced(at, 1, other).join(''));
  checkProperty(
    fc.property(fc.array(fc.oneof(unit, spoilt), { maxLength: 3 }), (units) => {
      expect(outcomeOf(() => printsOf({ units }))).toEqual(outcomeOf(() => parsedPrints(units)));
    }),
    500,
  );
});

test('the order of indexes is that of a stable sort', () => {
  const file = fc.record({
    path: fc.constantFrom(...'abc'),
    filesize: fc.option(fc.nat(3), { nil: undefined }),
  });
  checkProperty(
    fc.property(fc.array(file, { maxLength: 40, size: 'max' }), (files) => {
      const sorted = range(0, files.length).sort((a, b) => largestFirst(files[a], files[b]));
      expect([...orderOf(files)]).toEqual(sorted);
    }),
    50,
  );
});

describe('with `identical`', () => {
  /** Sizes around those at which files are sampled, and left to the pool. */
  const SIZES = [1, 1023, 1024, 1025, 5000, 2 ** 20, 2 ** 20 + 1];

  test('one other byte anywhere tells files apart, with codes and without', async () => {
    const folder = temporaryFolder();
    const contents = new Map();
    function write(name, size, place) {
      const bytes = Buffer.alloc(size, seededBytes('bytes', 999));
      if (place !== undefined) bytes[place] ^= 1;
      writeFileSync(join(folder, name), bytes);
      contents.set(name, bytes);
      return name;
    }
    const expected = [];
    for (const size of SIZES) {
      const places = size < 2 ** 20 ? [0, 511, 512, size - 513, size - 512, size - 1] : [600];
      const within = new Set(places.filter((place) => place >= 0 && place < size));
      for (const place of [undefined, ...within])
        expected.push(
          ['a', 'b'].map((copy) => write(`${size} ${place} ${copy}`, size, place)).join(),
        );
      if (size > 1) write(`${size} alone`, size, 700);
    }
    // Just two of a size: up to 64 KiB they are compared without a sample.
    for (const size of [3000, 2 ** 16 - 1, 2 ** 16 + 1]) {
      write(`unequal ${size} a`, size);
      write(`unequal ${size} b`, size, 1500);
      expected.push(['a', 'b'].map((copy) => write(`equal ${size} ${copy}`, size + 1)).join());
    }

    const kit = createIscc({ plugins: pool.plugins });
    for (const codes of [true, false]) {
      const { groups } = await findDuplicateFiles([folder], { pool, identical: true, codes });
      const names = groups.map(({ files }) => files.map(({ path }) => basename(path)).toSorted());
      expect(names.map(String).toSorted()).toEqual(expected.toSorted());
      for (const { path, units, filesize } of groups.flatMap(({ files }) => files)) {
        const bytes = contents.get(basename(path));
        expect(filesize).toBe(bytes.length);
        expect(units).toEqual(codes ? (await kit.sum(bytes, { wide: true })).units : []);
      }
    }
  });

  test('`codes` must be a boolean', () =>
    expect(findDuplicateFiles([], { pool, codes: 0 })).rejects.toEqual(
      isccError('INVALID_ARGUMENT'),
    ));
});
