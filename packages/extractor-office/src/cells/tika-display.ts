/** A cell's value as Apache Tika shows it, where that is not as Excel does. */
import { format as show, isDateFormat } from 'numfmt';
import { cellFormat, GENERAL, type CellFormat } from './display.ts';

const PLAIN = new Intl.NumberFormat('en-US', { maximumFractionDigits: 10, useGrouping: false });

/** Ten decimals at most, and an exponent only beyond 15 digits. */
function general(value: number): string {
  const size = Math.abs(value);
  const isPlain = size <= 1e15 && (size > 1e-15 || size === 0);
  return isPlain ? PLAIN.format(Number(value.toPrecision(15))) : GENERAL.number(value);
}

const SECONDS_PER_DAY = 86_400;

/** Tika rounds a time to the millisecond, and then drops what the format doesn't show. */
const inWholeSeconds = (days: number) =>
  Math.floor(Math.round(days * SECONDS_PER_DAY * 1000) / 1000) / SECONDS_PER_DAY;

/** A number format of only `#` still shows a zero before the point, unless it has a section for zero. */
function withLeadingZero(code: string): string {
  const sections = code.split(';');
  if (sections.length > 2) return code;
  return sections
    .map((section) => (/[0/"]/.test(section) ? section : section.replace(/#(?![#,]*#)/, '0')))
    .join(';');
}

function dateFormat(code: string, format: CellFormat): CellFormat['number'] {
  const showsFractions = /s\]?\.0/i.test(code);
  const showsDay = /^[^["]*[dy]/i.test(code);
  return (value, written = String(value)) => {
    if (value < 0) return written;
    const days = showsFractions ? value : inWholeSeconds(value);
    // Excel's 0 January 1900 is the last day of 1899.
    if (days < 1 && showsDay) return show(code, days + 1, { leap1900: false, throws: false });
    return format.number(days);
  };
}

function numberFormat(code: string): CellFormat['number'] {
  const format = cellFormat(withLeadingZero(code));
  if (format === GENERAL) return general;
  return isDateFormat(code) ? dateFormat(code, format) : (value) => format.number(value);
}

/** Dates are English and count from 1900, and a format never changes a text. */
export const tikaCellFormat = (code: string): CellFormat => ({
  number: numberFormat(code.replace(/\[\$-[\w,-]+\]/g, '')),
  text: (value) => value,
});
