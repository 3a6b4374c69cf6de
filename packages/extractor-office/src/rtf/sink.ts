import { IsccError } from '@iscc-kit/codec';
import { decodeCodePage } from '../code-pages.ts';

/** Collects text. Bytes wait until their run ends, since a character may take several. */
export class Sink {
  /** Whether some bytes had no character in their code page, or the code page was unknown. */
  uncertain = false;
  #text = '';
  #bytes = new Uint8Array(64);
  #waiting = 0;
  #codePage = 0;

  addByte(byte: number, codePage: number): void {
    if (codePage !== this.#codePage) this.#flush();
    this.#codePage = codePage;
    if (this.#waiting === this.#bytes.length) {
      const larger = new Uint8Array(this.#waiting * 2);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.#bytes[this.#waiting++] = byte;
  }

  add(text: string): void {
    this.#flush();
    this.#text += text;
  }

  finish(): string {
    this.#flush();
    return this.#text;
  }

  protected decode(bytes: Uint8Array, codePage: number): string {
    return decodeCodePage(bytes, codePage);
  }

  #flush() {
    if (this.#waiting === 0) return;
    const text = this.decode(this.#bytes.subarray(0, this.#waiting), this.#codePage);
    this.uncertain ||= text.includes('\ufffd');
    this.#text += text;
    this.#waiting = 0;
  }
}

/** For metadata and field codes, whose faults must not cost the document's text. */
export class FieldSink extends Sink {
  protected override decode(bytes: Uint8Array, codePage: number): string {
    try {
      return super.decode(bytes, codePage);
    } catch (error) {
      if (error instanceof IsccError) return '\ufffd';
      throw error;
    }
  }
}
