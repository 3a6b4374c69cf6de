/** OpenDocument spells a number format as elements. This turns them into Excel's format code. */
import { collect, SKIP, type Element, type Scope } from '../xml.ts';

/** Excel allows no more, and each cell would repeat them. */
const MOST_DIGITS = 30;

/** What the sections of a format code mean anyway. The last is LibreOffice's "any number". */
const IMPLIED_CONDITIONS = /^(?:>=0(?:,<0)?|>0,<0(?:,=0)?|<=1\.79\d*E\+308)$/i;

export interface DataStyle {
  readonly kind: string;
  code: string;
  /** Other styles that take over under a condition, such as `>=0`. */
  readonly cases: { condition: string; style: string }[];
}

/** The short and the long form of each. */
const DATE_PARTS = new Map([
  ['number:day', ['d', 'dd']],
  ['number:day-of-week', ['ddd', 'dddd']],
  ['number:month', ['m', 'mm']],
  ['number:year', ['yy', 'yyyy']],
  ['number:hours', ['h', 'hh']],
  ['number:minutes', ['m', 'mm']],
  ['number:seconds', ['s', 'ss']],
]);

function digits(element: Element, attribute: string, unstated = 0): number {
  const count = Number.parseInt(element.attribute(`number:${attribute}`) ?? '', 10);
  return Math.min(count >= 0 ? count : unstated, MOST_DIGITS);
}

function decimals(element: Element): string {
  const most = digits(element, 'decimal-places');
  const least = Math.min(most, digits(element, 'min-decimal-places', most));
  return most > 0 ? `.${'0'.repeat(least).padEnd(most, '#')}` : '';
}

function decimalNumber(element: Element): string {
  const whole = '0'.repeat(digits(element, 'min-integer-digits')) || '#';
  const isGrouped = element.attribute('number:grouping') === 'true';
  const padded = whole.padStart(4, '#');
  return (isGrouped ? `${padded.slice(0, -3)},${padded.slice(-3)}` : whole) + decimals(element);
}

function plainNumber(element: Element, kind: string): string {
  const isShaped = ['decimal-places', 'grouping'].some((key) => element.attribute(`number:${key}`));
  if (!isShaped && kind !== 'percentage-style') return 'General';
  const thousands = Math.log10(Number(element.attribute('number:display-factor') ?? 1)) / 3;
  return decimalNumber(element) + ','.repeat([1, 2, 3].includes(thousands) ? thousands : 0);
}

function fraction(element: Element): string {
  const places = (attribute: string) => '?'.repeat(digits(element, attribute, 1));
  const whole = element.attribute('number:min-integer-digits') === undefined ? '' : '# ';
  const below = element.attribute('number:denominator-value') ?? places('min-denominator-digits');
  return `${whole}${places('min-numerator-digits')}/${below}`;
}

function datePart(element: Element): string {
  const isNamed = element.attribute('number:textual') === 'true';
  const forms = isNamed ? ['mmm', 'mmmm'] : DATE_PARTS.get(element.name);
  return forms?.[element.attribute('number:style') === 'long' ? 1 : 0] ?? '';
}

function codeOf(element: Element, kind: string): string {
  switch (element.name) {
    case 'number:number':
      return plainNumber(element, kind);
    case 'number:scientific-number':
      return `${decimalNumber(element)}E+${'0'.repeat(digits(element, 'min-exponent-digits', 2))}`;
    case 'number:fraction':
      return fraction(element);
    case 'number:am-pm':
      return 'AM/PM';
    case 'number:text-content':
      return '@';
    case 'number:boolean':
      return '"TRUE";"TRUE";"FALSE"';
    case 'number:seconds':
      return datePart(element) + decimals(element);
    default:
      return datePart(element);
  }
}

/** Only in a percentage style does the sign multiply the number. */
function literal(text: string, kind: string): string {
  const quoted = `"${text.replaceAll('"', String.raw`"\""`)}"`;
  return kind === 'percentage-style' ? quoted.replace('%', '"%"') : quoted;
}

/** Starts a style at its element, such as `number:date-style`, and gives the rule for those in it. */
export function startDataStyle(root: Element): [DataStyle, (element: Element) => Scope] {
  const style: DataStyle = { kind: root.local, code: '', cases: [] };
  const language = root.attribute('number:language');
  if (style.kind === 'date-style' && language) style.code = `[$-${language}]`;
  let isElapsed = root.attribute('number:truncate-on-overflow') === 'false';

  function rule(element: Element): Scope {
    if (element.name === 'number:text' || element.name === 'number:currency-symbol') {
      return collect((text) => (style.code += literal(text, style.kind)));
    }
    if (element.name === 'style:map') {
      const condition = element.attribute('style:condition') ?? '';
      style.cases.push({
        condition: condition.replace('value()', '').replace('!=', '<>').trim(),
        style: element.attribute('style:apply-style-name') ?? '',
      });
    }
    const code = codeOf(element, style.kind);
    // Only the largest unit of a duration runs on.
    style.code += isElapsed ? code.replace(/^[hms]+/, '[$&]') : code;
    if (code) isElapsed = false;
    return SKIP;
  }
  return [style, rule];
}

/** The whole format code of a style, with a section for each of its cases. */
export function formatCode({ code, cases }: DataStyle, styles: Map<string, DataStyle>): string {
  const isImplied = IMPLIED_CONDITIONS.test(cases.map((one) => one.condition).join());
  const sections = cases.map(
    ({ condition, style }) => (isImplied ? '' : `[${condition}]`) + (styles.get(style)?.code ?? ''),
  );
  return [...sections, code].join(';');
}
