import { odf, xlsx, zipOf } from './build.js';
import { read } from './read.js';

const workbook = (cells, settings) =>
  xlsx({ A: `<sheetData><row>${cells}</row></sheetData>` }, { settings });
const sheet = (cell) =>
  odf('spreadsheet', `<table:table><table:table-row>${cell}</table:table-row></table:table>`);
const CALCULATE = '<calcPr fullCalcOnLoad="1"/>';

test.each([
  ['no value', 1, workbook('<c><f>1+1</f></c>')],
  ['an empty value', 1, workbook('<c><f>1+1</f><v/></c>')],
  ['0 until it is opened', 1, workbook('<c><f>1+1</f><v>0</v></c>', CALCULATE)],
  ['no value, in ODS', 1, sheet('<table:table-cell table:formula="of:=1+1"/>')],
  ['a result', 0, workbook('<c><f>1+1</f><v>2</v></c><c><f>1-1</f><v>0</v></c>', CALCULATE)],
  ['the result 0', 0, workbook('<c><f>1-1</f><v>0</v></c>')],
  ['an empty text', 0, workbook('<c t="str"><f>""</f><v/></c>')],
  [
    'an empty text, in ODS',
    0,
    sheet('<table:table-cell table:formula="of:=A1"><text:p/></table:table-cell>'),
  ],
])('a formula with %s gives %i warnings', async (_, count, parts) => {
  const { laterWarnings } = await read(zipOf(parts));
  expect(await laterWarnings()).toHaveLength(count);
});
