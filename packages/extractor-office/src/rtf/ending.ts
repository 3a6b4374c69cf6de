/** Tells a document whose writer lost count of its groups from one that is cut off. */
export class Ending {
  #hasWordProcessor = false;
  #isAfterParagraph = false;
  #couldEndHere = false;

  control(word: string): void {
    if (word === 'generator' || word === 'rsidtbl') this.#hasWordProcessor = true;
    if (word === 'par' || word === 'row') this.#isAfterParagraph = true;
    this.#couldEndHere = false;
  }

  /** For an opening brace, and for characters anywhere. Only those of the body start a paragraph. */
  content(isText: boolean): void {
    if (isText) this.#isAfterParagraph = false;
    this.#couldEndHere = false;
  }

  /** A document ends with a brace amid its text. A word processor ends the last paragraph first. */
  close(isAmidText: boolean): void {
    this.#couldEndHere = isAmidText && (this.#isAfterParagraph || !this.#hasWordProcessor);
  }

  get isPlausible(): boolean {
    return this.#couldEndHere;
  }
}
