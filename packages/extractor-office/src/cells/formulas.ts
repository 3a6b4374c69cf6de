/** Programs that write a spreadsheet without calculating it leave its formulas without results. */
import { createWarning, type Warning } from '@iscc-kit/registry';

export class Formulas {
  #all = 0;
  #blank = 0;
  #zero = 0;

  /** `result` is undefined where the cell stores none. */
  note(result: string | undefined): void {
    this.#all++;
    if (result === undefined) this.#blank++;
    else if (result === '0') this.#zero++;
  }

  /** Some store 0 for every result, and ask for a calculation when the file is opened. */
  warnings(asksForCalculation = false): Warning[] {
    const lacking = this.#blank || (asksForCalculation && this.#zero === this.#all ? this.#all : 0);
    const reason = `The spreadsheet stores no result for ${lacking} of its formulas, so their values are not in its text.`;
    const remedy = 'Open it in a spreadsheet program, and save it again';
    return lacking > 0 ? [createWarning('CONTENT_UNCERTAIN', reason, { remedy })] : [];
  }
}
