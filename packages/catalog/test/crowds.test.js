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

test('the work that shares a rare passage comes before a crowd that shares many', () => {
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
  expect(candidatesFor(499, ...common)[0]).toBe(499);
  expect(candidatesFor(...common)).toContain(0);
});
