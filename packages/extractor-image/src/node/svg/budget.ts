/** What an SVG and all documents and pictures in it may take together. */
import { limitExceeded, type Limits } from '@iscc-kit/registry';

const FINDINGS = {
  pixels: (sum: number) => `The pictures in the SVG have ${sum} pixels`,
  loadedBytes: (sum: number) => `The SVG needs at least ${sum} bytes of memory`,
  xmlEntityCharacters: (sum: number) => `The SVG's entities expand to at least ${sum} characters`,
};

export class Budget {
  readonly limits: Limits;
  readonly #spent = { pixels: 0, loadedBytes: 0, xmlEntityCharacters: 0 };

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** Throws `LIMIT_EXCEEDED` once the sum is over the limit of that name. */
  spend(name: keyof typeof FINDINGS, amount: number): void {
    const sum = (this.#spent[name] += amount);
    if (sum > this.limits[name]) throw limitExceeded(FINDINGS[name](sum), name, this.limits);
  }
}
