import { areSameNumbers, bareOf, type Bare, type Optional } from './layout.ts';

/** Walks a text, and knows where its next optional part is. */
class Cursor {
  readonly text: string;
  readonly lineEnds: ReadonlySet<number>;
  readonly #optional: readonly Optional[];
  #index = 0;
  at = 0;

  constructor({ text, optional, lineEnds }: Bare) {
    this.lineEnds = lineEnds;
    this.text = text;
    this.#optional = optional;
  }

  #next(): Optional | undefined {
    while ((this.#optional[this.#index]?.start ?? Infinity) < this.at) this.#index++;
    return this.#optional[this.#index];
  }

  /** The optional part that starts here. */
  get part(): Optional | undefined {
    const next = this.#next();
    return next?.start === this.at ? next : undefined;
  }

  /** How many characters from here must be in the other text too. */
  get required(): number {
    return (this.#next()?.start ?? this.text.length) - this.at;
  }

  ahead(length: number): string {
    return this.text.slice(this.at, this.at + length);
  }
}

/** As bullets these are layout, but one in the place of another is a choice on a form. */
const CHOICES = /[●○]/;

/** Takes an optional part of `one`, and the same characters of `two` if it has them. False if `two` contradicts it. */
function passPart(one: Cursor, two: Cursor, part: Optional): boolean {
  const rival = two.part;
  const own = one.ahead(part.end - part.start);
  one.at = part.end;
  if (part.kind === 'number' && rival?.kind === 'number') {
    const other = two.ahead(rival.end - rival.start);
    two.at = rival.end;
    return areSameNumbers(own, other);
  }
  const other = two.ahead(own.length);
  if (own === other) {
    two.at += own.length;
    return true;
  }
  // A hyphen parts a word only if the word goes on in the other text. "A-" is no "A".
  if (part.kind === 'hyphen') return !two.lineEnds.has(two.at);
  return !(CHOICES.test(own) && CHOICES.test(other));
}

/** Whether two tidied texts are equal but for whitespace, hyphens at line ends and list marks. */
export function areSameTexts(first: string, second: string): boolean {
  if (first === second) return true;
  const [a, b] = [new Cursor(bareOf(first)), new Cursor(bareOf(second))];
  for (;;) {
    const [own, other] = [a.part, b.part];
    // A bullet or a gap goes first, so that two list numbers meet.
    if (own && !(own.kind === 'number' && other && other.kind !== 'number')) {
      if (!passPart(a, b, own)) return false;
    } else if (other) {
      if (!passPart(b, a, other)) return false;
    } else {
      const length = Math.min(a.required, b.required);
      if (length === 0) return a.at === a.text.length && b.at === b.text.length;
      if (a.ahead(length) !== b.ahead(length)) return false;
      a.at += length;
      b.at += length;
    }
  }
}
