import { IsccError } from '@iscc-kit/codec';
import { limitExceeded, type Limits } from '@iscc-kit/registry';

/** In V8. Other engines allow more. */
const LONGEST_STRING = 2 ** 29 - 24;

/** Collects a document's text. A small file can refer to one long string without end. */
export class Output {
  readonly #limits: Limits;
  readonly #pieces: string[] = [];
  #length = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  add(text: string): void {
    this.#length += text.length;
    if (this.#length > this.#limits.expandedBytes) {
      const finding = `The text expands to ${this.#length} characters or more`;
      throw limitExceeded(finding, 'expandedBytes', this.#limits);
    }
    if (this.#length > LONGEST_STRING) {
      throw new IsccError('UNSUPPORTED', 'The text is longer than a JavaScript string can be.');
    }
    this.#pieces.push(text);
  }

  get text(): string {
    return this.#pieces.join('');
  }
}
