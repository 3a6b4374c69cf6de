import plugin from '@iscc-kit/meta';
import { generateMetaId } from '@iscc-kit/meta/draft';
import { describeWith, isccError, readSharedJson } from '@iscc-kit/testing';

describeWith('shared', 'the draft vectors', () => {
  test.each(readSharedJson('vectors/meta.json').draft)('%#', (row) => {
    expect(generateMetaId(row.title, row.creators, row.extra, 1)).toBe(row.expected);
  });
});

test('only the first 128 characters of an input count', () => {
  const long = '𠜎'.repeat(127);
  expect(generateMetaId(`${long}a tail`)).toBe(generateMetaId(`${long}a`));
  expect(generateMetaId(`${'a'.repeat(128)} of many other words`)).toBe(generateMetaId('aaaa'));
});

test.each([
  [[1], /^title must be a string/],
  [['a', ['Ada']], /^creators must be a string/],
  [['a', '', null], /^extra must be a string/],
  [['a', '', '', 2], /^version must be 1/],
])('refuses %j', (args, message) => {
  expect(() => generateMetaId(...args)).toThrow(isccError('INVALID_ARGUMENT', message));
});

test('the plugin passes on creators and extra', async () => {
  const [title, extra] = ['The Silent River', 'Second edition'];
  const input = { name: title, creators: 'Bo Lind; Ada Marsh', description: extra };
  const expected = { code: '013FKC5OHJESS', fields: { title, extra } };
  expect(await plugin.editions.draft(input, {})).toEqual(expected);
});
