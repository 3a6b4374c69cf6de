/** The pictures of an RTF. */
import { readGroup, type TokenHandler } from './tokens.ts';

/** These groups repeat a picture for readers that lack a feature. */
const STAND_INS = new Set(['nonshppict', 'shprslt']);

class PictureReader implements TokenHandler {
  readonly pictures: Uint8Array[] = [];
  #depth = 0;
  /** The depths of the open picture's group and of the open stand-in, or 0. */
  #pictureDepth = 0;
  #standInDepth = 0;
  #bytes = new Uint8Array(1024);
  #digits = 0;

  open(): void {
    this.#depth++;
  }

  close(): boolean {
    if (this.#depth === this.#pictureDepth) {
      if (this.#digits > 1) this.pictures.push(this.#bytes.slice(0, this.#digits >> 1));
      this.#pictureDepth = this.#digits = 0;
    }
    if (this.#depth === this.#standInDepth) this.#standInDepth = 0;
    return --this.#depth > 0;
  }

  control(word: string): void {
    if (STAND_INS.has(word)) this.#standInDepth ||= this.#depth;
    else if (word === 'pict' && this.#standInDepth === 0) this.#pictureDepth = this.#depth;
  }

  binary(bytes: Uint8Array): void {
    if (this.#depth === this.#pictureDepth) this.pictures.push(bytes);
  }

  /** A picture that isn't binary is written in hex digits. */
  byte(value: number): void {
    if (this.#depth !== this.#pictureDepth) return;
    const digit = Number.parseInt(String.fromCharCode(value), 16);
    if (Number.isNaN(digit)) return;
    const at = this.#digits++ >> 1;
    if (at === this.#bytes.length) {
      const larger = new Uint8Array(2 * at);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.#bytes[at] = (this.#bytes[at]! << 4) | digit;
  }
}

export function picturesOfRtf(bytes: Uint8Array, start: number): Uint8Array[] {
  const reader = new PictureReader();
  readGroup(bytes, start, reader);
  return reader.pictures;
}
