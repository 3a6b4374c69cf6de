import { contentEnd, strip } from './whitespace.ts';

const LINE_BREAK = /\r\n|[\n\v\f\r\x85\u2028\u2029]/;

/** Joins lines with LF, makes each run of blank lines one empty line and strips the text's ends. */
export class LineTidier {
  #hasContent = false;
  #endsInCarriageReturn = false;
  /** Since the last content: whitespace that ended its line, line breaks, and whitespace after them. */
  #trailing = '';
  #breaks = 0;
  #whitespace = '';

  /** Returns what is settled. Whitespace is only settled by content after it. */
  update(text: string): string {
    if (text === '') return '';
    const splitsPair = this.#endsInCarriageReturn && text.startsWith('\n');
    this.#endsInCarriageReturn = text.endsWith('\r');

    let result = '';
    for (const [index, line] of text.slice(Number(splitsPair)).split(LINE_BREAK).entries()) {
      if (index > 0) this.#breakLine();
      const end = contentEnd(line);
      if (end > 0) result += this.#settle(line.slice(0, end));
      if (this.#hasContent) this.#whitespace += line.slice(end);
    }
    return result;
  }

  #breakLine(): void {
    if (this.#breaks === 0) this.#trailing = this.#whitespace;
    this.#breaks = Math.min(this.#breaks + 1, 2);
    this.#whitespace = '';
  }

  #settle(content: string): string {
    const gap = this.#trailing + '\n'.repeat(this.#breaks) + this.#whitespace;
    const settled = this.#hasContent ? gap + content : strip(content);
    this.#hasContent = true;
    this.#trailing = this.#whitespace = '';
    this.#breaks = 0;
    return settled;
  }
}
