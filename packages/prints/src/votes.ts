/** Ranks the entries that an index gives for the prints of a query. */
export class Votes<Id> {
  readonly #votes = new Map<Id, number>();

  /** The entries that one print has found. The more they are, the less that says of each. */
  add(found: ReadonlySet<Id>): void {
    const vote = 1 / Math.sqrt(found.size);
    for (const id of found) this.#votes.set(id, (this.#votes.get(id) ?? 0) + vote);
  }

  /** The likeliest first. */
  ranked(): Id[] {
    return [...this.#votes].sort((a, b) => b[1] - a[1]).map(([id]) => id);
  }
}
