import type { Row } from '@iscc-kit/filter';
import { counted } from '../matching.ts';

const UNMATCHED = {
  'no text': 'with no text',
  'too short': 'with too little text to match',
  unreadable: "that can't be read",
};

export class Tally {
  readonly #counts = new Map<string, number>();
  rows = 0;
  firstUnreadable?: Row;

  add(row: Row): void {
    if (row.unmatched === 'blank') return;
    const kind = row.unmatched ?? (row.matched && (row.matched.code ? 'listed' : 'similar')) ?? '';
    this.#counts.set(kind, this.count(kind) + 1);
    this.rows++;
    if (row.error) this.firstUnreadable ??= row;
  }

  count(kind: string): number {
    return this.#counts.get(kind) ?? 0;
  }

  toString(): string {
    const [similar, listed] = [this.count('similar'), this.count('listed')];
    const among = Object.entries(UNMATCHED)
      .flatMap(([kind, words]) => (this.count(kind) > 0 ? `${this.count(kind)} ${words}` : []))
      .join(', ');
    const kept = `${this.rows - similar - listed} kept${among && ` (${among})`}`;
    return `${counted(this.rows, 'row')}: ${kept}, ${similar + listed} dropped (${similar} similar, ${listed} listed).`;
  }
}
