/** A cell's value as Excel shows it under a number format. */
import { format, isDateFormat, isTextFormat, tokenize } from 'numfmt';
import { erasOf } from './eras.ts';

type Token = ReturnType<typeof tokenize>[number];

export interface CellFormat {
  /** Where the format can't show it, as with a date before 1900, the number itself stands. */
  number(value: number, written?: string): string;
  text(value: string): string;
}

/** Day numbers count from 1900, or in some workbooks from 1904. */
export const DAYS_FROM_1900_TO_1904 = 1462;

const OPTIONS = { locale: 'en-US', dateSpanLarge: false, dateErrorThrows: true };

/** Noncharacters that hold the places of what we write ourselves. */
const MARK = { general: '\ufdd0', eraName: '\ufdd1', eraYear: '\ufdd2' };
const MARKS = /\ufdd0|\ufdd1+|\ufdd2+/g;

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

export const GENERAL: CellFormat = { number: general, text: (value) => value };

/** The library knows AM/PM neither in mixed case nor in Chinese. */
function withPlainHalfDays(code: string): string {
  return code.replace(/"[^"]*"|\\.|(am\/pm)|(上午\/下午)/gi, (all, latin, chinese) => {
    if (chinese) return '[$-804]AM/PM';
    return latin ? 'AM/PM' : all;
  });
}

/** The format code, with marks in it, for the library to show as Excel does. */
function forLibrary(code: string, tokens: readonly Token[]): string {
  const isDate = tokens.some(({ type }) => type === 'DATETIME');
  const hasEras = erasOf(code).length > 0;
  const isBuddhist = /\[\$-[\da-f]*7[\da-f]{4}\]|\[\$-[\w-]+,1?0?7\]/i.test(code);

  function spelling({ type, raw }: Token): string {
    if (type === 'GENERAL') return `"${MARK.general}"`;
    // A language names months and days. The separators in a number are the reader's own.
    if (type === 'LOCALE' && !isDate) return `"${/^\[\$([^\]"-]*)/.exec(raw)?.[1]}"`;
    if (type !== 'DATETIME') return raw;
    if (hasEras && /^g/i.test(raw)) return `"${MARK.eraName.repeat(raw.length)}"`;
    if (hasEras && raw.startsWith('e')) return `"${MARK.eraYear.repeat(raw.length)}"`;
    return isBuddhist ? raw.replace(/y/gi, 'b') : raw;
  }
  return tokens.map(spelling).join('');
}

function fillMarks(shown: string, value: number, code: string): string {
  return shown.replace(MARKS, (mark) => {
    if (mark === MARK.general) return general(Math.abs(value));
    const era = erasOf(code).findLast(({ start }) => start <= value);
    if (mark.startsWith(MARK.eraName)) return era?.names[Math.min(mark.length, 3) - 1] ?? '';
    const year = Number(format('yyyy', value, OPTIONS)) - (era?.firstYear ?? 1) + 1;
    return String(year).padStart(Math.min(mark.length, 2), '0');
  });
}

/** Throws if the library can't read the code. */
function compile(written: string, date1904: boolean): CellFormat {
  const code = withPlainHalfDays(written);
  const tokens = tokenize(code);
  const pattern = forLibrary(code, tokens);
  const isDate = isDateFormat(code);
  const isDuration = tokens.some(({ type }) => type === 'DURATION');
  const shift = date1904 && isDate && !isDuration ? DAYS_FROM_1900_TO_1904 : 0;

  function number(value: number): string {
    // Only workbooks that count from 1904 have negative dates and times.
    if (date1904 && isDate && value < 0) return `-${number(-value)}`;
    try {
      return fillMarks(format(pattern, value + shift, OPTIONS), value + shift, code);
    } catch {
      return general(value);
    }
  }
  const text = (value: string) =>
    format(pattern, value, OPTIONS).replace(MARK.general, () => value);
  // Most formats leave a text as it is, and the library is slow to find that out.
  const changesText = text('a') !== 'a';
  return {
    number: isTextFormat(code) ? general : number,
    text: changesText ? text : (value) => value,
  };
}

/** A code that is no valid format counts as General. */
export function cellFormat(code: string, date1904 = false): CellFormat {
  if (/^(?:general|@|)$/i.test(code)) return GENERAL;
  try {
    return compile(code, date1904);
  } catch {
    return GENERAL;
  }
}
