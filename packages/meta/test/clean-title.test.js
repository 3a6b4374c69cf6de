import plugin from '@iscc-kit/meta';
import { cleanTitle, metaId } from '@iscc-kit/meta/v1';
import { checkProperty, isccError } from '@iscc-kit/testing';
import fc from 'fast-check';

test.each([
  ['Dune (Paperback): A Novel', 'Dune'],
  ['Dune [2nd ed.] Messiah {draft}; reprint', 'Dune Messiah'],
  ['Dune (ed.: A (B [C]) D) II', 'Dune II'],
  ['Dune (open', 'Dune (open'],
  ['1) Dune ((x) y', '1) Dune ( y'],
  ['Dune (a [b) c] d', 'Dune c] d'],
  ['(Untitled)', '(Untitled)'],
  ['(Untitled)!', '(Untitled)!'],
  [':wq (a memoir)', ':wq'],
  [' ', ' '],
  ['', ''],
])('%j becomes %j', (title, expected) => {
  expect(cleanTitle(title)).toBe(expected);
});

test('each step can be tailored', () => {
  expect(cleanTitle('A (b): c', { brackets: false })).toBe('A (b)');
  expect(cleanTitle('A (b) c: d', { cutAt: '' })).toBe('A c: d');
  expect(cleanTitle('A: b / c', { cutAt: '/' })).toBe('A: b');
  expect(() => cleanTitle('A', { cutAt: true })).toThrow(isccError('INVALID_ARGUMENT', /^cutAt/));
  expect(() => cleanTitle(7)).toThrow(isccError('INVALID_ARGUMENT', /^title/));
});

test('a title with something to hash keeps something', () => {
  const titles = fc.string({ unit: fc.constantFrom(...'()[]{};: a!é') });
  checkProperty(
    fc.property(titles, (title) => {
      expect(cleanTitle(title) === '').toBe(title === '');
      expect(metaId(cleanTitle(title)).title === '').toBe(metaId(title).title === '');
    }),
    500,
  );
});

test('deep and unbalanced nesting is no trouble', () => {
  const depth = 50_000;
  expect(cleanTitle(`A ${'('.repeat(depth)}${']'.repeat(depth)}${')'.repeat(depth)}`)).toBe('A');
});

test.each(['iso', 'v1', 'draft'])('the %s plugin cleans only when asked', async (edition) => {
  const run = (input) => plugin.editions[edition](input, { bits: 64 });
  const [name, bare] = ['Dune (Paperback)', await run({ name: 'Dune' })];
  expect(await run({ name, cleanTitle: true })).toEqual(bare);
  expect((await run({ name })).code).not.toBe(bare.code);
});
