/** Values by code point, from the JSON that `scripts/unicode-tables.js` writes. */
export class Table<Value> {
  readonly keys: number[];
  readonly values: Value[];

  constructor(json: string) {
    [this.keys, this.values] = JSON.parse(json) as [number[], Value[]];
    for (let i = 1; i < this.keys.length; i++) this.keys[i]! += this.keys[i - 1]!;
  }

  /** The value of exactly this key. */
  get(codePoint: number): Value | undefined {
    const index = this.#lastUpTo(codePoint);
    return this.keys[index] === codePoint ? this.values[index] : undefined;
  }

  /** The value of the run that holds `codePoint`, where each key starts a run. */
  getRun(codePoint: number): Value {
    return this.values[this.#lastUpTo(codePoint)]!;
  }

  #lastUpTo(codePoint: number): number {
    let low = 0;
    let high = this.keys.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.keys[middle]! <= codePoint) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** Parses the table on first use. */
export function lazyTable<Value>(json: string): () => Table<Value> {
  let table: Table<Value> | undefined;
  return () => (table ??= new Table<Value>(json));
}
