import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { groupFiles } from '@iscc-kit/catalog/grouping';
import { IsccError } from '@iscc-kit/codec';
import { createLooker } from '@iscc-kit/look';
import { checkProperty, repositoryRoot } from '@iscc-kit/testing';
import fc from 'fast-check';
import { createIscc, findPlugins } from 'iscc-kit';

const TEXT = readFileSync(join(repositoryRoot, 'samples/lighthouse.txt'), 'utf8');

let kit;
beforeAll(async () => {
  kit = createIscc({ plugins: await findPlugins() });
});

const filesOf = (texts) =>
  Promise.all(
    Object.entries(texts).map(async ([path, text], modified) => {
      const source = new File([text], `${path}.txt`);
      return { path, source, modified, record: await kit.identify(source, { bits: 256 }) };
    }),
  );

test('tells exact copies, copies and look-alikes apart, and keeps the oldest', async () => {
  const files = await filesOf({
    z: TEXT,
    twin: TEXT,
    crlf: TEXT.replaceAll('\n', '\r\n'),
    edit: `${TEXT} Paid.`,
    other: 'Other words',
    empty: '',
    blank: '',
  });
  const groups = await groupFiles(files, { look: createLooker(kit) });
  expect(groups).toMatchObject([
    {
      kind: 'similar',
      files: [
        { path: 'z', keep: true, keepReason: 'oldest' },
        { path: 'twin', identicalTo: 'z' },
        { path: 'crlf', sameAs: 'z' },
        { path: 'edit', keep: true, differences: [{ type: 'words', a: '', b: 'Paid.' }] },
      ],
    },
  ]);
});

describe('copies with traits', () => {
  /** Files whose codes match. Each has the traits that are the letters of its path. */
  async function groupedBy(paths, isSame = () => true) {
    const [{ record }] = await filesOf({ a: TEXT });
    const files = paths.map((path, modified) => ({
      path,
      modified,
      record: { ...record, datahash: path },
    }));
    const advantagesOf = (own, other) =>
      [...own.path.replace(/\d/g, '')]
        .filter((trait) => !other.path.includes(trait))
        .map((trait) => ({ trait, summary: trait }));
    const look = async (a, b) =>
      isSame(a.path, b.path)
        ? {
            isSame: true,
            differences: [],
            advantages: { a: advantagesOf(a, b), b: advantagesOf(b, a) },
          }
        : { isSame: false, differences: [{ type: 'other', summary: 'other' }] };
    return groupFiles(files, { look });
  }
  const rowsOf = ([{ kind, files }]) => [
    kind,
    ...files.map(({ path, keepReason, sameAs, advantages = [] }) =>
      [path, keepReason ?? `for ${sameAs}`, ...advantages.map(({ trait }) => trait)].join(' '),
    ),
  ];

  test('the better file is kept, whatever its age, and age breaks only a tie', async () => {
    expect(rowsOf(await groupedBy(['a', 'ab2', 'ab1']))).toEqual([
      'same data',
      'ab2 best source b',
      'a for ab2',
      'ab1 for ab2',
    ]);
    expect(rowsOf(await groupedBy(['a2', 'a1']))).toEqual(['same data', 'a2 oldest', 'a1 for a2']);
  });

  test('where each has something that the other lacks, both stay and say what', async () => {
    expect(rowsOf(await groupedBy(['ab', 'ac']))).toEqual([
      'same data',
      'ab only copy b',
      'ac only copy c',
    ]);
  });

  test('a set of more copies than are tried against one another has one keeper', async () => {
    const paths = Array.from({ length: 100 }, (_, at) => (at === 70 ? 'ab' : `a${at}`));
    const [{ files }] = await groupedBy(paths);
    expect(files.filter(({ keep }) => keep).map(({ path }) => path)).toEqual(['ab']);
  });

  test('a file goes only for one that stays, is the same and has all its traits', async () => {
    const traits = fc.array(fc.subarray([...'abc']), { minLength: 2, maxLength: 24 });
    await checkProperty(
      fc.asyncProperty(traits, fc.integer({ min: 1, max: 24 }), async (all, reach) => {
        const numberOf = (path) => Number(/\d+/.exec(path));
        // As with small differences that add up, being the same doesn't carry on from one to the next.
        const isSame = (a, b) => Math.abs(numberOf(a) - numberOf(b)) <= reach;
        const paths = all.map((letters, at) => letters.join('') + at);
        const files = (await groupedBy(paths, isSame)).flatMap((group) => group.files);
        const kept = files.filter(({ keep }) => keep).map(({ path }) => path);
        expect(files.map(({ path }) => path).sort()).toEqual(paths.toSorted());
        for (const { path, sameAs } of files.filter(({ keep }) => !keep)) {
          expect(kept).toContain(sameAs);
          expect(isSame(path, sameAs)).toBe(true);
          expect([...sameAs]).toEqual(expect.arrayContaining(all[numberOf(path)]));
        }
      }),
      40,
    );
  });
});

test('a look that fails confirms nothing', async () => {
  const files = await filesOf({ a: TEXT, b: `${TEXT}\n` });
  const look = () => Promise.reject(new IsccError('FILE_UNREADABLE', 'It is gone.'));
  const [{ kind, files: grouped }] = await groupFiles(files, { look });
  expect([kind, grouped[1].differences[0].type]).toEqual(['similar', 'unchecked']);
});

test('refuses two files of one path', async () => {
  const [file] = await filesOf({ a: 'Words' });
  await expect(groupFiles([file, file], { look: createLooker(kit) })).rejects.toThrow(
    'different paths',
  );
});
