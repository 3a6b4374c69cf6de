import { findDuplicates } from '@iscc-kit/catalog';
import { checkProperty, isccError, seededBytes } from '@iscc-kit/testing';
import { bodyOf, entryOf, isoUnit, range, v1Unit } from '@iscc-kit/testing/catalog-entries';
import fc from 'fast-check';

const fileOf = (path, filesize, bodies, bits) => ({ ...entryOf(path, bodies, bits), filesize });
const pathsOf = (groups) => groups.map(({ files }) => files.map(({ path }) => path));
const text = bodyOf('text');

test('a group is labelled by what holds for all of it, and the largest come first', () => {
  const copy = (seed) => ({ text: bodyOf(seed), data: bodyOf(seed), instance: bodyOf(seed) });
  const groups = findDuplicates([
    fileOf('copy b', 9, copy('one')),
    fileOf('copy a', 9, copy('one')),
    fileOf('archive', 7, { data: bodyOf('archive') }),
    fileOf('archive, patched', 8, { data: bodyOf('archive', [5]) }),
    fileOf('txt', 1, copy('text')),
    fileOf('txt again', 1, copy('text')),
    fileOf('pdf', 6, { text: bodyOf('text', [1, 200]) }),
    fileOf('alone', 99, { text: bodyOf('alone') }),
  ]);
  const content = { distance: 2, bits: 256 };
  expect(groups).toMatchObject([
    { kind: 'identical', files: [{ path: 'copy a' }, { path: 'copy b', identicalTo: 'copy a' }] },
    {
      kind: 'same data',
      files: [{ path: 'archive, patched' }, { distances: { data: { distance: 1 } } }],
    },
    {
      kind: 'same content',
      files: [
        { path: 'pdf' },
        { path: 'txt', distances: { content } },
        { distances: { content }, identicalTo: 'txt' },
      ],
    },
  ]);
  expect(groups[2].files[0]).not.toHaveProperty('distances');
});

test.each([
  ['a title', { meta: text }, { meta: text }],
  ['bytes, if their content differs', { text, data: text }, { text: bodyOf('other'), data: text }],
  ['the bits of a text and an image', { text }, { image: text }],
  ['a featureless Image-Code', { image: Buffer.alloc(32) }, { image: Buffer.alloc(32) }],
  ['only the first 64 bits', { text }, { text: bodyOf('text', range(64, 256)) }],
  ['nearly all of an Instance-Code', { instance: text }, { instance: bodyOf('text', [255]) }],
])('files are not grouped for sharing %s', (_, a, b) => {
  expect(findDuplicates([fileOf('a', 1, a), fileOf('b', 1, b)])).toEqual([]);
});

test('each edition has its own groups, and codes may be spelled in any way', () => {
  const units = [
    isoUnit('text', text),
    isoUnit('text', text).slice(5).toLowerCase(),
    v1Unit('text', text),
    `ISCC:${v1Unit('text', text)}`,
  ];
  const files = units.map((unit, at) => ({ path: `${at}`, units: [unit] }));
  expect(pathsOf(findDuplicates(files))).toEqual([
    ['0', '1'],
    ['2', '3'],
  ]);
});

test.each([0, 1, 2])(
  'a series of small changes does not join its ends, if step %i is the largest',
  (largest) => {
    const steps = range(0, 3).map((at) =>
      fileOf(`${at}`, Number(at === largest), { text: bodyOf('text', range(0, 4 * at)) }, 64),
    );
    const expected = [
      ['0', '1'],
      ['1', '0'],
      ['2', '1'],
    ][largest];
    expect(pathsOf(findDuplicates(steps, { radius: 4 }))).toEqual([expected]);
  },
);

test('thousands of copies and hundreds of near ones are one group each', () => {
  const copy = entryOf('copy');
  const files = [
    ...range(0, 3000).map((at) => ({ ...copy, path: `copy ${at}` })),
    ...range(0, 200).map((at) => entryOf(`near ${at}`, { text: bodyOf('text', [at]) })),
  ];
  const groups = findDuplicates(files, { radius: 2 }).map((group) => [
    group.kind,
    group.files.length,
  ]);
  expect(groups).toEqual([
    ['identical', 3000],
    ['same content', 200],
  ]);
});

test('all files of a group match each other, whatever the order of the input', () => {
  const bodies = range(0, 60).map((at) =>
    bodyOf(
      `centre ${at % 3}`,
      seededBytes(`${at}`, at % 7).map((bit) => bit % 64),
    ),
  );
  const files = bodies.map((body, at) => fileOf(`${at}`, at % 4, { text: body }, 64));
  const distance = (a, b) =>
    (bodies[a].readBigUInt64BE() ^ bodies[b].readBigUInt64BE()).toString(2).replaceAll('0', '')
      .length;
  checkProperty(
    fc.property(fc.shuffledSubarray(files, { minLength: 60 }), fc.nat(10), (shuffled, radius) => {
      const groups = findDuplicates(shuffled, { radius });
      expect(groups).toEqual(findDuplicates(files, { radius }));
      const grouped = pathsOf(groups).flat();
      expect(new Set(grouped).size).toBe(grouped.length);
      const pairsIn = (paths) =>
        paths.flatMap((a, at) => paths.slice(0, at).map((b) => distance(a, b)));
      expect(
        pathsOf(groups)
          .flatMap(pairsIn)
          .filter((bits) => bits > radius),
      ).toEqual([]);
      const left = files.map(({ path }) => path).filter((path) => !grouped.includes(path));
      expect(pairsIn(left).filter((bits) => bits <= radius)).toEqual([]);
    }),
    20,
  );
});

test.each([
  ['no array', 'a'],
  ['no path', [{ units: [] }]],
  ['no units', [{ path: 'a' }]],
  ['a number for a unit', [{ path: 'a', units: [7] }]],
  ['32-bit units', [entryOf('a', {}, 32)]],
])('%s is refused', (_, files) => {
  expect(() => findDuplicates(files)).toThrow(isccError('INVALID_ARGUMENT'));
});
