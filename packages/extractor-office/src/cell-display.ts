import ssf from 'ssf';

const GENERAL_ID = 0;

/**
 * All 15 digits that a spreadsheet keeps, as ODS and CSV files have them. Excel's own General format
 * rounds to fit a column, which would make all long account numbers alike.
 */
function general(value: number): string {
  const rounded = Number(value.toPrecision(15));
  const text = Math.abs(rounded) < 1e15 ? String(rounded) : rounded.toExponential();
  return text.replace(
    /e([+-])(\d+)/,
    (_, sign: string, power: string) => `E${sign}${power.padStart(2, '0')}`,
  );
}

/** The library takes every bare dot in a date for the decimal point of the seconds. */
const escapeDots = (format: string) => format.replace(/(?<=[dmyh])\.(?!0)/gi, '\\.');

/**
 * A number as a spreadsheet shows it, by a format code or the number of a built-in format. Where the
 * format can't show it, as with a date before 1900, the number itself stands.
 */
export function showCell(value: number, format: string | number, date1904: boolean): string {
  if (format === GENERAL_ID || /^(?:general|@|49)$/i.test(String(format))) return general(value);
  const isDate = typeof format === 'string' && ssf.is_date(format);
  try {
    const shown = ssf.format(isDate ? escapeDots(format) : format, value, { date1904 });
    // A format such as ";;;" hides its cell on purpose.
    return shown === '' && !String(format).includes(';;') && value !== 0 ? general(value) : shown;
  } catch {
    return general(value);
  }
}
