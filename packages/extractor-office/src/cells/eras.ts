/** The calendars that count years from the start of an era, which Excel's codes `g` and `e` show. */

export interface Era {
  /** Its first day, as a spreadsheet's day number. */
  readonly start: number;
  readonly firstYear: number;
  /** For `g`, `gg` and `ggg`. */
  readonly names: readonly string[];
}

const JAPAN: readonly Era[] = [
  { start: 0, firstYear: 1868, names: ['M', '明', '明治'] },
  { start: 4595, firstYear: 1912, names: ['T', '大', '大正'] },
  { start: 9856, firstYear: 1926, names: ['S', '昭', '昭和'] },
  { start: 32_516, firstYear: 1989, names: ['H', '平', '平成'] },
  { start: 43_586, firstYear: 2019, names: ['R', '令', '令和'] },
];
const TAIWAN: readonly Era[] = [
  { start: 4384, firstYear: 1912, names: ['民國', '民國', '中華民國'] },
];

/** By the language tag of a format, such as `[$-411]` or `[$-ja-JP]`. */
export function erasOf(code: string): readonly Era[] {
  if (/\[\$-(?:[\da-f]*411\]|ja)/i.test(code)) return JAPAN;
  return /\[\$-(?:[\da-f]*404\]|zh-TW)/i.test(code) ? TAIWAN : [];
}
