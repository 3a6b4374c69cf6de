/** A cell's paragraph is only a copy of how its value looks, and many programs write none. */
import { dayNumber } from '../../cells/day-number.ts';
import { cellFormat, GENERAL, type CellFormat } from '../../cells/display.ts';
import type { Element } from '../xml.ts';
import type { CellStyles } from './cell-styles.ts';

const MARCH_1900 = 61;
const DURATION = /^(-?)P(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/;

function daysOf(duration: string): number {
  const match = DURATION.exec(duration);
  if (!match) return NaN;
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = match.slice(2).map((n) => Number(n ?? 0));
  return (match[1] ? -1 : 1) * (days + (hours + (minutes + seconds / 60) / 60) / 24);
}

interface ValueType {
  readonly attribute: string;
  readonly toNumber: (written: string) => number;
  /** The format where the cell's style has none. */
  readonly plain: (written: string) => string;
}

const FLOAT: ValueType = {
  attribute: 'office:value',
  toNumber: Number.parseFloat,
  plain: () => 'General',
};
const DATE: ValueType = {
  attribute: 'office:date-value',
  toNumber: dayNumber,
  plain: (written) => (written.includes('T') ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd'),
};
const TIME: ValueType = {
  attribute: 'office:time-value',
  toNumber: daysOf,
  plain: () => '[hh]:mm:ss',
};
const VALUE_TYPES = new Map<string | undefined, ValueType>(
  Object.entries({
    float: FLOAT,
    currency: FLOAT,
    percentage: {
      ...FLOAT,
      plain: (written) => (/\.\d\d0*[1-9]/.test(written) ? '0.#############%' : '0%'),
    },
    date: DATE,
    time: TIME,
    boolean: {
      attribute: 'office:boolean-value',
      toNumber: (written) => Number(/^(?:true|1)$/i.test(written)),
      plain: () => '"TRUE";"TRUE";"FALSE"',
    },
  } satisfies Record<string, ValueType>),
);

/** Shows the values of a document's cells. */
export class CellValues {
  readonly #styles: CellStyles;
  readonly #formats = new Map<string, CellFormat>();

  constructor(styles: CellStyles) {
    this.#styles = styles;
  }

  #format(style: string | undefined, plain: string): CellFormat {
    const key = `${plain} ${style}`;
    let format = this.#formats.get(key);
    if (format) return format;
    format = cellFormat(this.#styles.codeOf(style) ?? 'General');
    if (format === GENERAL) format = cellFormat(plain);
    this.#formats.set(key, format);
    return format;
  }

  /** A value that is not of its type stands as it is written. */
  show(cell: Element, style: string | undefined): string {
    const type = VALUE_TYPES.get(cell.attribute('office:value-type'));
    const written = cell.attribute(type?.attribute ?? 'office:string-value');
    if (!written) return '';
    if (!type) return this.#format(style, 'General').text(written);
    const value = type.toNumber(written);
    // Unlike Excel, OpenDocument has dates from before March 1900, and negative times.
    if (!Number.isFinite(value) || (type === DATE && value < MARCH_1900)) return written;
    const format = this.#format(style, type.plain(written));
    return type === TIME && value < 0 ? `-${format.number(-value)}` : format.number(value);
  }
}
