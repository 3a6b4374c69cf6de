/** Where a page's figures stand, if that changes what they say. */
import type { Extra } from '@iscc-kit/registry';
import type { Reader } from './reader.ts';

/** In font sizes, from the start of one character to that of the next. */
const WIDE_GAP = 2.2;
/** In points. A column of figures is wider than this. */
const COLUMN_STEP = 24;
/** In font sizes. A digit that is moved further is on another line. */
const [LEAST_SHIFT, MOST_SHIFT] = [0.08, 0.8];

/** A character's origin, along its line and across it, and its font size. */
type Locator = (index: number) => { along: number; across: number; size: number };

/** Digits, with at most a currency's three letters. */
const isFigure = (text: string) => /\d/.test(text) && (text.match(/\p{L}/gu)?.length ?? 0) <= 3;

/** A figure after a wide gap is in a column, such as that of debits. */
function columnsOf(text: string, locate: Locator): string[] {
  const cells: { text: string; along?: number }[] = [];
  let last: ReturnType<Locator> | undefined;
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    const { along, across, size } = locate(index);
    if (last && along - last.along > WIDE_GAP * size) cells.push({ text: word, along });
    else if (!last || Math.abs(across - last.across) > size / 2) cells.push({ text: word });
    else cells.at(-1)!.text += word;
    last = locate(index + word.length - 1);
  }
  return cells.flatMap(({ text: figure, along }) =>
    along !== undefined && isFigure(figure) ? `${Math.round(along / COLUMN_STEP)}: ${figure}` : [],
  );
}

function shiftsOf(text: string, locate: Locator): string[] {
  const shifts: string[] = [];
  // PDFium may put a blank or a line break in front of a digit that is moved.
  for (const { 0: digit, 1: next = '', index } of text.matchAll(/\d(?=(\s{0,2}[\d+−–-]))/g)) {
    const [base, moved] = [locate(index), locate(index + next.length)];
    const shift = (moved.across - base.across) / base.size;
    const isBeside = Math.abs(moved.along - base.along) < base.size;
    if (isBeside && Math.abs(shift) > LEAST_SHIFT && Math.abs(shift) < MOST_SHIFT) {
      const before = text.slice(Math.max(0, index - 40), index).replace(/\s/g, '');
      shifts.push(`${before.slice(-4)}${digit}${shift > 0 ? '^' : '_'}${next.trim()}`);
    }
  }
  return shifts;
}

export function* figuresOf(reader: Reader, page: number): Generator<Extra> {
  const { api } = reader;
  const characters = api.FPDFText_LoadPage(page);
  let text = '';
  // One code unit for each, so that an index in the text is PDFium's.
  for (let at = 0, count = api.FPDFText_CountChars(characters); at < count; at++)
    text += String.fromCharCode(Math.min(api.FPDFText_GetUnicode(characters, at), 0xfffd));

  const locate: Locator = (index) => {
    const [a = 1, b = 0, c = 0, d = 1] = reader.floats(6, (matrix) =>
      api.FPDFText_GetMatrix(characters, index, matrix),
    );
    const [x = 0, y = 0] = reader.doubles(2, (first, second) =>
      api.FPDFText_GetCharOrigin(characters, index, first, second),
    );
    const scale = Math.hypot(a, b) || 1;
    const size = Math.abs(api.FPDFText_GetFontSize(characters, index)) * Math.hypot(c, d);
    return { along: (x * a + y * b) / scale, across: (y * a - x * b) / scale, size };
  };
  const found = /\d/.test(text) && {
    'table columns': columnsOf(text, locate),
    'raised and lowered digits': shiftsOf(text, locate),
  };
  api.FPDFText_ClosePage(characters);
  for (const [what, lines] of Object.entries(found || {}))
    if (lines.length > 0) yield { kind: 'markup', what, text: lines.join('\n') };
}
