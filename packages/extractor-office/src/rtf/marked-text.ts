/** Follows the words of an RTF that give its text marks. */
import type { Formatting, Marks } from '../marks.ts';
import { FieldSink } from './sink.ts';

/** The formatting that holds after a control word. */
export function formattingAfter(before: Formatting, word: string, parameter?: number): Formatting {
  if (word === 'plain') return {};
  if (word === 'strike' || word === 'striked') return { ...before, isStruck: parameter !== 0 };
  if (word === 'super' || word === 'up') return { ...before, shift: parameter ?? 1 };
  if (word === 'sub' || word === 'dn') return { ...before, shift: -(parameter ?? 1) };
  return word === 'nosupersub' ? { ...before, shift: 0 } : before;
}

/** Takes the body's text, and passes it on run by run. */
export class MarkedText {
  readonly #marks: Marks;
  #run = new FieldSink();
  #formatting: Formatting = {};
  #column = 1;
  #nestedColumn = 1;
  /** How deep in tables the paragraph is, and the depth of the cell that was last announced. */
  #depth = 0;
  #announced = 0;

  constructor(marks: Marks) {
    this.#marks = marks;
  }

  /** Where characters of this formatting go. */
  sinkFor(formatting: Formatting): FieldSink {
    if (formatting !== this.#formatting) this.flush();
    this.#formatting = formatting;
    return this.#run;
  }

  flush(): void {
    const text = this.#run.finish();
    if (text === '') return;
    if (this.#depth > this.#announced && text.trim()) {
      this.#marks.cell(this.#depth > 1 ? this.#nestedColumn : this.#column);
      this.#announced = this.#depth;
    }
    this.#marks.text(text, this.#formatting);
    this.#run = new FieldSink();
  }

  control(word: string, parameter = 1): void {
    if (!/^(?:pard|intbl|itap|(?:nest)?(?:cell|row))$/.test(word)) return;
    // A cell's end is all that some writers say of a table.
    if (word === 'cell') this.#depth ||= 1;
    this.flush();
    if (word === 'pard') this.#depth = 0;
    else if (word === 'intbl') this.#depth ||= 1;
    else if (word === 'itap') this.#depth = parameter;
    else {
      this.#announced = 0;
      this.#nestedColumn = word === 'nestcell' ? this.#nestedColumn + 1 : 1;
      if (word === 'cell') this.#column++;
      if (word === 'row') [this.#column, this.#depth] = [1, 0];
    }
  }
}
