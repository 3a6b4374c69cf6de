/** The start of a text that comes in pieces. */
export class TextStart {
  text = '';
  isCut = false;
  readonly #length: number;

  /** In UTF-16 code units. */
  constructor(length: number) {
    this.#length = length;
  }

  readonly add = (piece: string): void => {
    if (this.isCut) return;
    const room = this.#length - this.text.length;
    this.isCut = piece.length > room;
    this.text += this.isCut ? piece.slice(0, room).replace(/[\ud800-\udbff]$/, '') : piece;
  };
}
