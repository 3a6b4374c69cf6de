/** Formatting that changes what a text says. It is spelled out without regard to runs and whitespace. */

export type Mark =
  | 'table columns'
  | 'struck-out text'
  | 'raised and lowered digits'
  | 'list starts';

export interface Formatting {
  readonly isStruck?: boolean | undefined;
  /** Above 0 for raised text, and below 0 for lowered text. */
  readonly shift?: number | undefined;
}

const NOT_COUNTED = /[^\p{L}\p{N}]/gu;

/** Takes a document's text in order. A place in it is the number of letters and digits before. */
export class Marks {
  readonly #note: (mark: Mark, piece: string) => void;
  #place = 0;
  /** That of a cell which has no text yet. */
  #column: number | undefined;
  #wasStruck = false;
  #lastShift = 0;
  #isAfterDigit = false;
  #isInExponent = false;

  constructor(note: (mark: Mark, piece: string) => void) {
    this.#note = note;
  }

  /** A cell starts in this column, counted from 1. Without one, a cell ends. */
  cell(column?: number): void {
    this.#column = column;
    this.text('\n');
  }

  /** A spreadsheet's cell that is struck out as a whole. */
  struckCell(position: string): void {
    this.#note('struck-out text', `\n${position}`);
  }

  listStart(number: number): void {
    if (number !== 1) this.#note('list starts', `\n${this.#place}: ${number}`);
  }

  text(piece: string, { isStruck = false, shift = 0 }: Formatting = {}): void {
    const shown = piece.replace(/[\s\p{Cc}\p{Cf}]/gu, '');
    if (shown) {
      if (this.#column) this.#note('table columns', `\n${this.#column}: ${/./u.exec(shown)?.[0]}`);
      this.#column = undefined;
      if (isStruck) this.#continue('struck-out text', !this.#wasStruck, shown);
      this.#wasStruck = isStruck;
      this.#shifted(piece, Math.sign(shift));
      this.#place += shown.replace(NOT_COUNTED, '').length;
    }
    if (piece) this.#isAfterDigit = /\d/.test(piece.at(-1)!);
  }

  #continue(mark: Mark, isNew: boolean, text: string): void {
    this.#note(mark, isNew ? `\n${this.#place}: ${text}` : text);
  }

  #shifted(piece: string, shift: number): void {
    const isNew = shift !== this.#lastShift;
    this.#lastShift = shift;
    if (isNew) this.#isInExponent = shift !== 0 && this.#isAfterDigit && /^[\d+−–-]/.test(piece);
    if (!this.#isInExponent) return;
    const sign = shift > 0 ? '^' : '_';
    this.#continue(
      'raised and lowered digits',
      isNew,
      (isNew ? sign : '') + piece.replace(/\s/g, ''),
    );
  }
}
