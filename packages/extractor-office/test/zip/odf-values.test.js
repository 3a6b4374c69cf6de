import { isccError } from '@iscc-kit/testing';
import { ODF, odf, zipOf } from './build.js';
import { read } from './read.js';

const VALUE_NAMES = { date: 'date-', time: 'time-', boolean: 'boolean-', string: 'string-' };
const cell = (type, value, attributes = '', content = '') =>
  `<table:table-cell office:value-type="${type}" office:${VALUE_NAMES[type] ?? ''}value="${value}" ${attributes}>${content}</table:table-cell>`;
const table = (cells, columns = '') =>
  `<table:table>${columns}<table:table-row>${cells}</table:table-row></table:table>`;
const cellStyle = (name, attributes) =>
  `<style:style style:name="${name}" style:family="table-cell" ${attributes}/>`;
const dataStyle = (kind, parts, name = 'N') =>
  `<number:${kind}-style style:name="${name}">${parts}</number:${kind}-style>`;
const stylesOf = (data) =>
  `<office:styles>${data}${cellStyle('base', 'style:data-style-name="N"')}${cellStyle('own', 'style:parent-style-name="base"')}</office:styles>`;
const text = (words) => `<number:text>${words}</number:text>`;
const TWO_PLACES =
  '<number:number number:decimal-places="2" number:min-integer-digits="1" number:grouping="true"/>';
const STYLED = 'table:style-name="own"';

async function wordsOf(body, data = '', limits = {}) {
  const styles = `<office:document-styles ${ODF}>${stylesOf(data)}</office:document-styles>`;
  return (await read(zipOf(odf('spreadsheet', body, { 'styles.xml': styles })), { limits })).words;
}

test.each([
  ['float', '119.50', '119.5'],
  ['currency', '-3', '-3'],
  ['percentage', '0.256', '25.6%'],
  ['percentage', '0.25', '25%'],
  ['date', '2024-03-04', '2024-03-04'],
  ['date', '2024-03-04T10:20:30+01:00', '2024-03-04 10:20:30'],
  ['date', '1850-03-04', '1850-03-04'],
  ['time', 'PT36H05M00S', '36:05:00'],
  ['time', '-PT30M', '-00:30:00'],
  ['boolean', 'false', 'FALSE'],
  ['string', 'harbour', 'harbour'],
  ['float', 'none', 'none'],
])('a %s of %s without a paragraph shows as %s', async (type, value, words) => {
  expect(await wordsOf(table(cell(type, value)))).toBe(words);
});

const DATE = `<number:day/>${text('. ')}<number:month number:textual="true" number:style="long"/>${text(' ')}<number:year number:style="long"/>`;
const when = (condition) =>
  `<style:map style:condition="value()${condition}" style:apply-style-name="P"/>`;

test.each([
  ['float', 1234.565, '1,234.57', dataStyle('number', TWO_PLACES)],
  ['percentage', 0.256, '25.60 %', dataStyle('percentage', TWO_PLACES + text(' %'))],
  ['date', '2024-03-04', '4. March 2024', dataStyle('date', DATE)],
  [
    'date',
    '2024-03-04',
    '4. March 2024',
    dataStyle('date', DATE, 'P') +
      dataStyle('text', `<number:text-content/>${when('&lt;=1.7976931348623157E+308')}`),
  ],
  [
    'time',
    'PT13H05M00S',
    '1:05 PM',
    dataStyle(
      'time',
      `<number:hours/>${text(':')}<number:minutes number:style="long"/>${text(' ')}<number:am-pm/>`,
    ),
  ],
  [
    'currency',
    -5,
    'owed 5.00€',
    dataStyle('currency', TWO_PLACES, 'P') +
      dataStyle(
        'currency',
        `${text('owed ')}${TWO_PLACES}<number:currency-symbol>€</number:currency-symbol>${when('>=0')}`,
      ),
  ],
])('by its style, a %s of %s shows as %s (%#)', async (type, value, words, data) => {
  expect(await wordsOf(table(cell(type, value, STYLED)), data)).toBe(words);
});

test("a cell takes its column's style, and repeats", async () => {
  const columns =
    '<table:table-column table:number-columns-repeated="2"/><table:table-column table:default-cell-style-name="own"/>';
  const cells = cell('float', 1, 'table:number-columns-repeated="2"') + cell('float', 2);
  expect(await wordsOf(table(cells, columns), dataStyle('number', TWO_PLACES))).toBe('1 1 2.00');
});

test.each([
  ['<text:p>shown</text:p>', 'shown'],
  ['<text:p/>', ''],
  ['<office:annotation><text:p>note</text:p></office:annotation>', '7'],
  ['<draw:frame><text:p>box</text:p></draw:frame>', '7 box'],
])("only the cell's own paragraph replaces its value: %s", async (content, words) => {
  expect(await wordsOf(table(cell('float', 7, '', content)))).toBe(words);
});

test('a flat sheet has its styles in front of its body', async () => {
  const body = `<office:body>${table(cell('float', 2, STYLED))}</office:body>`;
  const flat = `<office:document ${ODF}>${stylesOf(dataStyle('number', TWO_PLACES))}${body}</office:document>`;
  expect((await read(Buffer.from(flat), { extension: 'fods' })).words).toBe('2.00');
});

test('broken styles matter only to a cell that needs them', async () => {
  expect(await wordsOf(table(cell('float', 2, STYLED, '<text:p>2</text:p>')), '<a>')).toBe('2');
  await expect(wordsOf(table(cell('float', 2, STYLED)), '<a>')).rejects.toEqual(
    isccError('FILE_DAMAGED', /styles.xml/),
  );
});

test('what a style adds to each cell counts toward the limit', async () => {
  const data = dataStyle('number', text('x'.repeat(1000)));
  const body = table(cell('float', 2, STYLED).repeat(50));
  await expect(wordsOf(body, data, { expandedBytes: 20_000 })).rejects.toEqual(
    isccError('LIMIT_EXCEEDED', /expandedBytes/),
  );
});
