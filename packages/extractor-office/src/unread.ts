/** Gathers what a document holds beside its text, in one form for all formats. */
import { limitExceeded, type Extra, type Limits } from '@iscc-kit/registry';
import { Marks, type Mark } from './marks.ts';

export const MARGINS = 'headers and footers';

/** Words that a reader can see. They are compared between formats. */
export type Words =
  | typeof MARGINS
  | 'comments'
  | 'tracked deletions'
  | 'ruby readings'
  | 'form values'
  | 'pages outside the reading order';
/** What must be in both files, whatever their formats. */
export type Data =
  | 'embedded objects'
  | 'macros'
  | 'charts'
  | 'equations'
  | 'symbols'
  | 'form values'
  | 'recordings'
  | 'pictures';
/** What is lost or written in another way in another format. */
export type Markup =
  | 'links'
  | 'formulas'
  | 'numbers'
  | 'cell positions'
  | 'shapes'
  | 'picture addresses'
  | 'picture places'
  | 'picture crops'
  | 'field codes';

/** What is left of "Page 2 of 9" without its fields. Programs add such footers on their own. */
const ONLY_PAGE_NUMBER = /^(?:page)?[\s/()–-]*(?:of)?$/i;

/** Formats differ in the order of headers and in how often they repeat one, so each line counts once. */
function distinctLines(text: string): string {
  const lines = text.split(/[\t\n]/).map((line) => line.replace(/\s+/g, ' ').trim());
  return [...new Set(lines)]
    .filter((line) => !ONLY_PAGE_NUMBER.test(line))
    .sort()
    .join('\n');
}

function append<Key>(lists: Map<Key, string[]>, key: Key, text: string): void {
  if (!lists.get(key)?.push(text)) lists.set(key, [text]);
}

export class Unread {
  readonly #limits: Limits;
  readonly #extras: Extra[] = [];
  readonly #marginPictures: Extra[] = [];
  readonly #words = new Map<Words, string[]>();
  readonly #described = new Map<Data, string[]>();
  readonly #markup = new Map<Markup, string[]>();
  readonly #marked = new Map<Mark, string[]>();
  #size = 0;
  readonly marks = new Marks((mark, piece) => {
    this.#hold(piece);
    append(this.#marked, mark, piece);
  });

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  #hold({ length }: string | Uint8Array): void {
    this.#size += length;
    if (this.#size <= this.#limits.loadedBytes) return;
    const finding = `What the document holds beside its text takes at least ${this.#size} bytes`;
    throw limitExceeded(finding, 'loadedBytes', this.#limits);
  }

  add(extra: Extra): void {
    if ('bytes' in extra) this.#hold(extra.bytes);
    if ('text' in extra) this.#hold(extra.text);
    this.#extras.push(extra);
  }

  /** Those of headers, footers and masters come last, wherever a format stores them. */
  picture(bytes: Uint8Array, isInMargin = false): void {
    this.#hold(bytes);
    (isInMargin ? this.#marginPictures : this.#extras).push({ kind: 'picture', bytes });
  }

  data(what: Data, bytes: Uint8Array): void {
    this.add({ kind: 'data', what, bytes });
  }

  /** Continues the words of that name. The caller ends their lines. */
  words(what: Words, text: string): void {
    this.#hold(text);
    append(this.#words, what, text);
  }

  /** Adds a line to data that we spell out, because its own bytes change with each save. */
  describe(what: Data, line: string): void {
    this.#hold(line);
    append(this.#described, what, line);
  }

  markup(what: Markup, line: string): void {
    this.#hold(line);
    append(this.#markup, what, line);
  }

  /** The text has a cell's value only as it is shown, and doesn't say in which column it stands. */
  cell(position: string, number?: number): void {
    this.markup('cell positions', position);
    if (number !== undefined) this.markup('numbers', String(Number(number.toPrecision(15))));
  }

  *list(): Generator<Extra> {
    yield* this.#extras;
    yield* this.#marginPictures;
    for (const [what, pieces] of this.#words) {
      const text = what === MARGINS ? distinctLines(pieces.join('')) : pieces.join('').trim();
      if (text) yield { kind: 'text', what, text };
    }
    for (const [what, lines] of this.#described)
      yield { kind: 'data', what, bytes: new TextEncoder().encode(lines.join('\n')) };
    for (const [what, lines] of this.#markup)
      yield {
        kind: 'markup',
        what,
        text: lines.join('\n'),
        ...(what === 'formulas' && { essential: true }),
      };
    for (const [what, pieces] of this.#marked) {
      const text = pieces.join('').trim();
      yield { kind: 'markup', what, text, ...(what === 'struck-out text' && { essential: true }) };
    }
  }
}
