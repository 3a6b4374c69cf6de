import { join } from 'node:path';
import { PassageIndex, passageQueryOf } from '@iscc-kit/prints';
import { checkProperty, seededBytes, temporaryFolder } from '@iscc-kit/testing';
import { proseOf, range } from '@iscc-kit/testing/catalog-entries';
import fc from 'fast-check';
import { collection } from './collection.js';

const TERMS = proseOf('terms', 600);

/** A Text-Code ignores punctuation, so all of these have one code, and only their characters tell them apart. */
const billOf = (number) => `Due${'.'.repeat(number + 1)}\n${TERMS}\n`;

test('each copy in a crowd of texts is found, however far it stands from its original', () =>
  checkProperty(
    fc.asyncProperty(fc.uniqueArray(fc.nat(39), { minLength: 2, maxLength: 4 }), async (copied) => {
      const { going, find } = collection({
        ...Object.fromEntries(range(0, 40).map((number) => [`${number}.txt`, billOf(number)])),
        ...Object.fromEntries(
          copied.map((number) => [`copy ${number}.txt`, billOf(number).replaceAll('\n', '\r\n')]),
        ),
      });
      const cache = join(temporaryFolder(), 'cache');
      const expected = copied.map((number) => `copy ${number}.txt`).sort();
      expect(await going({ cache })).toEqual(expected);
      expect(await going({ cache })).toEqual(expected);
      const { groups } = await find();
      expect(groups.map(({ files }) => files.length)).toEqual([40 + copied.length]);
    }),
    3,
  ));

test('a crowd that shares many passages hides no work that shares a rare one', () => {
  const recordOf = (...seeds) => ({
    mode: 'text',
    features: [
      {
        subtype: 'text',
        simprints: seeds.map((seed) => seededBytes(String(seed), 32).toString('base64url')),
        offsets: seeds.map((_, at) => 100 * at),
        sizes: seeds.map(() => 100),
      },
    ],
  });
  const common = range(0, 30).map((at) => `terms ${at}`);
  const index = new PassageIndex(range(0, 500).map((at) => recordOf(at, ...common)));
  const candidatesFor = (...seeds) =>
    index.candidatesFor(passageQueryOf(recordOf(...seeds)).prints);
  const [byRare, byCommon] = candidatesFor(499, ...common);
  expect([byRare, byCommon[0]]).toEqual([[499], 0]);
});

test('a book that holds one of a crowd joins it, though many notes quote the book', async () => {
  const [terms, chapters] = [proseOf('long terms', 6000), proseOf('chapters', 60_000)];
  const noteOf = (at) => `${proseOf(`note ${at}`, 9000)} ${chapters.substr(4000 * at, 2000)}`;
  const { shown } = collection({
    ...Object.fromEntries(range(0, 205).map((at) => [`bill ${at}.txt`, `Bill ${at}. ${terms}`])),
    ...Object.fromEntries(range(0, 14).map((at) => [`note ${at}.txt`, noteOf(at)])),
    'book.txt': `${terms} ${chapters}`,
  });
  const [{ files }] = (await shown()).groups;
  expect(files.map(({ path }) => path)).toContain('book.txt');
});
