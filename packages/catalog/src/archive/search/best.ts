/** The best of many, without holding the others. */
export class Best<T> {
  readonly #limit: number;
  readonly #compare: (a: T, b: T) => number;
  #held: T[] = [];
  /** How many were added. */
  total = 0;

  /** `compare` is under 0 if its first is the better. */
  constructor(limit: number, compare: (a: T, b: T) => number) {
    this.#limit = limit;
    this.#compare = compare;
  }

  add(one: T): void {
    this.total++;
    if (this.#held.push(one) > 2 * this.#limit) this.#held = this.sorted();
  }

  sorted(): T[] {
    return this.#held.toSorted(this.#compare).slice(0, this.#limit);
  }
}
