import { xlsx, zipOf } from './build.js';
import { read } from './read.js';

/** `format` is a code, or the number of a built-in one. */
async function shown(format, value, settings) {
  const isBuiltIn = typeof format === 'number';
  const code = isBuiltIn ? '' : format.replace(/["<]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const styles = `<numFmt numFmtId="164" formatCode="${code}"/><xf numFmtId="${isBuiltIn ? format : 164}"/>`;
  const cell = `<c t="${typeof value === 'string' ? 'str' : 'n'}"><v>${value}</v></c>`;
  const { words } = await read(zipOf(xlsx({ a: cell }, { styles, settings })));
  return words.replace(/^Name ?/, '');
}

test.each([
  ['0.00', 1.005, '1.01'],
  ['0.00', -8.345, '-8.35'],
  ['0.0%', 0.1785, '17.9%'],
  ['0.000000000000000', 347.9923260414827, '347.992326041483000'],
  ['#,##0.##', 1234.5, '1,234.5'],
  ['#,##0.##', 1234567.891, '1,234,567.89'],
  ['0.0,,"M"', 1234567.891, '1.2M'],
  ['General" kg"', 1234.5, '1234.5 kg'],
  ['General" kg"', -2.675, '-2.675 kg'],
  ['"No. "General', 123456789012345, 'No. 123456789012345'],
  ['#,##0.00 [$€-407]', 1234.5, '1,234.50 €'],
  ['[$-1010409]0', 35, '35'],
  ['[<=9999999]###-####;(###) ###-####', 1234567, '123-4567'],
  [';;;', 5, ''],
  ['yyyy-mm-dd hh:mm:ss', 45000.999999, '2023-03-16 00:00:00'],
  ['[h]:mm', 1.5, '36:00'],
  ['h:mm Am/Pm', 0.675, '4:12 PM'],
  ['上午/下午h"時"mm"分"', 0.675, '下午4時12分'],
  ['[$-407]dddd, d. mmmm yyyy', 45000, 'Mittwoch, 15. März 2023'],
  ['[$-411]ggge"年"m"月"d"日"', 45000, '令和5年3月15日'],
  ['[$-411]gee.m.d', 43585, 'H31.4.30'],
  ['[$-404]e/m/d', 45000, '112/3/15'],
  ['[$-107041E]d mmmm yyyy', 45000, '15 มีนาคม 2566'],
  ['"SQL: "@', 'query', 'SQL: query'],
  ['0.00', 'word', 'word'],
  ['0.0 "unclosed', 1.25, '1.25'],
  [14, 45000, '3/15/23'],
  [31, 45000, '3/15/23'],
  [44, -1234.5, '$(1,234.50)'],
  [68, 0.125, '12.50%'],
  [49, 123456789012, '123456789012'],
])('%s shows %s as %s', async (format, value, text) => {
  expect(await shown(format, value)).toBe(text);
});

test.each([
  ['dddd yyyy-mm-dd', 0, 'Friday 1904-01-01'],
  ['[h]:mm', 1.5, '36:00'],
  ['h:mm', -0.25, '-6:00'],
  ['0.0', 3, '3.0'],
])('from 1904, %s shows %s as %s', async (format, value, text) => {
  expect(await shown(format, value, '<workbookPr date1904="1"/>')).toBe(text);
});
