/** A text with its layout set aside. */

/** In `Bare.text`, stands for whitespace that parts two numbers. */
const GAP = ' ';

/** What a writer adds or drops with the layout, and so another format may lack. */
export interface Optional {
  readonly start: number;
  readonly end: number;
  readonly kind: 'gap' | 'hyphen' | 'bullet' | 'number';
}

export interface Bare {
  /** Without whitespace. */
  readonly text: string;
  /** In rising order. */
  readonly optional: readonly Optional[];
  readonly lineEnds: ReadonlySet<number>;
}

/** Soft hyphens, joiners of lines, marks of direction, and a byte order mark. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;
const LIGATURES = /[\ufb00-\ufb06]/g;
/** PDFium writes one of these for a hyphen at a line's end, and drops the line break. */
// oxlint-disable-next-line no-control-regex -- see above
const PDFIUM_HYPHEN = /[\x02\ufffe]\s*/g;

/** The same text in one spelling: canonical characters, no ligatures, and one kind of line break. */
export const tidy = (text: string) =>
  text
    .replace(/\u00ad(?=[ \t]*[\r\n])/g, '-')
    .replace(INVISIBLE, '')
    .replace(PDFIUM_HYPHEN, '-\n')
    .replace(LIGATURES, (ligature) => ligature.normalize('NFKC'))
    .replace(/[\u2010\u2011]/g, '-')
    .replace(/\r\n?|[\v\f\x85\u2028\u2029]/g, '\n')
    .normalize('NFC');

/** Symbol fonts keep their bullets in the private range. A tick or a box says something, and is no bullet. */
const BULLET = /^[•◦▪▫■●○‣⁃∙·\uf0a7\uf0b7\uf0d8]/;
/** Before a number or a currency, these are signs. */
const DASH =
  /^[-–—*](?=\s+\S)(?!\s+(?:[.,\p{Sc}]|\(?\p{Nd}|\p{Lu}{1,3}\p{Sc}|\p{Lu}{3}\s*\p{Nd}))/u;
const NUMBER = /^\(?(\d{1,3}(?:\.\d{1,3})*|[a-z]|[ivx]{2,6})[.)](?=\s+\S)/i;

const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'];

/** The marks that may follow this one in a list. */
function successorsOf(mark: string): string[] {
  if (/\d/.test(mark)) return [mark.replace(/\d+$/, (last) => String(Number(last) + 1))];
  const letter = mark.length === 1 ? [String.fromCharCode(mark.charCodeAt(0) + 1)] : [];
  return ROMAN.includes(mark) ? [...letter, ROMAN[ROMAN.indexOf(mark) + 1] ?? ''] : letter;
}

/** The places in a list that a mark can stand for: "i" is the ninth letter, or the first numeral. */
function placesOf(mark: string): number[] {
  const letter = mark.length === 1 ? [mark.charCodeAt(0) - 96] : [];
  return [...letter, ROMAN.indexOf(mark) + 1];
}

/** Whether two list numbers name the same item. A digit may stand for a letter, but one letter not for another. */
export function areSameNumbers(first: string, second: string): boolean {
  const [a = '', b = ''] = [first, second]
    .map((mark) => mark.toLowerCase().replace(/^\(|[.)] ?$/g, ''))
    .sort();
  return a === b || (/^\d+$/.test(a) && /^[a-z]/.test(b) && placesOf(b).includes(Number(a)));
}

/** A number opens a list item only if it starts a list or goes on with one. "12. March" does neither. */
function createListReader() {
  const expected = new Set<string>();
  return (line: string): { length: number; kind: Optional['kind'] } | undefined => {
    const bullet = BULLET.exec(line) ?? DASH.exec(line);
    if (bullet) return { length: 1, kind: 'bullet' };
    const [whole, written] = NUMBER.exec(line) ?? [];
    const mark = written?.toLowerCase();
    if (!whole || !mark || !(expected.delete(mark) || /^[ai]$|(?:^|\.)1$/.test(mark)))
      return undefined;
    for (const next of successorsOf(mark)) expected.add(next);
    return { length: whole.length, kind: 'number' };
  };
}

/** Whether two numbers would read as one without whitespace between them, as in "1 23" and "1, 23". */
const wouldJoin = (before: string, after: string) =>
  /\p{Nd}[.,]?$/u.test(before.slice(-3)) && /^\p{Nd}/u.test(after);

const squeeze = (line: string) =>
  line.replace(/\s+/g, ({ length }, at: number) =>
    wouldJoin(line.slice(Math.max(0, at - 3), at), line.slice(at + length, at + length + 2))
      ? GAP
      : '',
  );

/** Gives a function that takes a tidied text in pieces, and drops all whitespace but the gaps between numbers. */
export function createSqueezer(): (piece: string) => string {
  // The last characters that were given out, and the whitespace after them, which the next piece decides on.
  let [last, space] = ['', ''];
  return (piece) => {
    const text = last + space + piece;
    const due = text.trimEnd();
    const squeezed = squeeze(due).slice(squeeze(last).length);
    [last, space] = [due.slice(-3), due === text ? '' : ' '];
    return squeezed;
  };
}

export function bareOf(tidied: string): Bare {
  const markOf = createListReader();
  const lines = tidied
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const pieces: string[] = [];
  const optional: Optional[] = [];
  const lineEnds = new Set<number>();
  let length = 0;
  const add = (piece: string) => {
    pieces.push(piece);
    length += piece.length;
  };

  for (const [at, line] of lines.entries()) {
    const mark = markOf(line);
    const rest = squeeze(line.slice(mark?.length));
    const last = pieces.at(-1) ?? '';
    // The gap stands before the mark or behind it, as the two texts have it with and without.
    if (wouldJoin(last, line) || wouldJoin(last, rest)) {
      if (mark) optional.push({ start: length, end: length + 1, kind: 'gap' });
      add(GAP);
    }
    if (mark) {
      const written = line.slice(0, mark.length);
      const whole = wouldJoin(written, rest) ? written + GAP : written;
      optional.push({ start: length, end: length + whole.length, kind: mark.kind });
      add(whole);
    }
    add(rest);
    lineEnds.add(length);
    if (/\p{L}\p{M}*-$/u.test(line.slice(-8)) && /^\p{L}/u.test(lines[at + 1] ?? '')) {
      optional.push({ start: length - 1, end: length, kind: 'hyphen' });
    }
  }
  return { text: pieces.join(''), optional, lineEnds };
}
