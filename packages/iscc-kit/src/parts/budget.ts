/** What all the parts of one file may come to, at any depth. A bomb can keep within the limits at each level. */
import { checkExpansion, DEFAULT_LIMITS, limitExceeded, type Limits } from '@iscc-kit/registry';

/** Empty parts add no bytes, but each takes time. So their number has a limit too, of which these are free. */
const HARMLESS_PARTS = 10_000;

export class Budget {
  readonly #size: number;
  readonly #limits: Limits;
  #bytes = 0;
  #parts = 0;

  constructor(size: number, limits: Limits) {
    this.#size = size;
    this.#limits = limits;
  }

  /** Once it has thrown, it does so on every call. */
  spend(bytes: number, parts = 0): void {
    const limits = this.#limits;
    checkExpansion((this.#bytes += bytes), this.#size, limits);
    // At the default ratio, a file may have one part for each of its bytes.
    const most = (this.#size * limits.expansionRatio) / DEFAULT_LIMITS.expansionRatio;
    if ((this.#parts += parts) <= HARMLESS_PARTS + most) return;
    const finding = `Its ${this.#size} bytes unpack to at least ${this.#parts} parts`;
    throw limitExceeded(finding, 'expansionRatio', limits);
  }
}
