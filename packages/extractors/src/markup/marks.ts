/** Formatting that changes what a page says. A place is the number of letters and digits before it. */
import { TableColumns } from './table-columns.ts';

type Attributes = Readonly<Record<string, string>>;
type Style = 'struck' | 'inserted' | 'raised' | 'lowered';

export const STRUCK = 'struck-out text';

const STYLES: readonly [Style, tags: RegExp, css?: RegExp][] = [
  ['struck', /^(?:del|s|strike)$/, /text-decoration(?:-line)?\s*:[^;]*line-through/i],
  ['inserted', /^ins$/],
  ['raised', /^sup$/, /vertical-align\s*:\s*super/i],
  ['lowered', /^sub$/, /vertical-align\s*:\s*sub/i],
];
const VOID = /^(?:br|col|hr|img|input|link|meta|wbr)$/;
/** The next of these ends the one before, whose end tag may be left out. */
const SIBLINGS = /^(?:p|li|t[dhr]|d[dt])$/;

export class Marks {
  readonly #note: (what: string, piece: string) => void;
  readonly #columns = new TableColumns();
  /** The outermost element that gives each style. */
  readonly #open = new Map<Style, { name: string; depth: number }>();
  /** What the last visible text had. */
  #before: ReadonlySet<Style> = new Set();
  readonly #classes = new Set<`${Style} ${string}`>();
  #place = 0;
  #isAfterDigit = false;
  #isInExponent = false;

  constructor(note: (what: string, piece: string) => void) {
    this.#note = note;
  }

  /** Of a style sheet, the rules for one class count. */
  styleSheet(css: string): void {
    for (const rule of css.split('}')) {
      const [body = '', selectors = ''] = rule.split('{').toReversed();
      for (const [style, , stated] of STYLES) {
        if (!stated?.test(body)) continue;
        for (const selector of selectors.split(',')) {
          const name = /^\w*\.([\w-]+)$/.exec(selector.trim())?.[1];
          if (name) this.#classes.add(`${style} ${name}`);
        }
      }
    }
  }

  open(name: string, attributes: Attributes): void {
    this.#columns.open(name, attributes);
    const stated = name === 'ol' ? attributes.start : name === 'li' ? attributes.value : undefined;
    const number = Number.parseInt(stated ?? '', 10);
    if (name === 'ol' && 'reversed' in attributes)
      this.#note('list starts', `\n${this.#place}: down from ${stated ?? 'its length'}`);
    else if (Number.isInteger(number) && number !== 1)
      this.#note('list starts', `\n${this.#place}: ${number}`);
    if (VOID.test(name)) return;
    if (SIBLINGS.test(name)) this.#leave(name);
    const classes = attributes.class?.split(/\s+/) ?? [];
    for (const [style, tags, css] of STYLES) {
      const outer = this.#open.get(style);
      if (outer?.name === name) outer.depth++;
      const isGiven =
        tags.test(name) ||
        css?.test(attributes.style ?? '') ||
        classes.some((one) => this.#classes.has(`${style} ${one}`));
      if (isGiven && !outer) this.#open.set(style, { name, depth: 1 });
    }
  }

  close(name: string): void {
    this.#columns.close(name);
    this.#leave(name);
  }

  #leave(name: string): void {
    for (const [style, element] of this.#open)
      if (element.name === name && --element.depth === 0) this.#open.delete(style);
  }

  text(piece: string): void {
    const shown = piece.replace(/[\s\p{Cf}]/gu, '');
    if (shown) {
      const column = this.#columns.take();
      if (column) this.#note('table columns', `\n${column}: ${/./u.exec(shown)?.[0]}`);
      this.#styled('struck', STRUCK, shown);
      this.#styled('inserted', 'inserted text', shown);
      this.#shifted(piece, shown);
      this.#before = new Set(this.#open.keys());
      this.#place += shown.replace(/[^\p{L}\p{N}]/gu, '').length;
    }
    if (piece) this.#isAfterDigit = /\d/.test(piece.at(-1)!);
  }

  #styled(style: Style, what: string, text: string, sign = ''): void {
    if (!this.#open.has(style)) return;
    this.#note(what, this.#before.has(style) ? text : `\n${this.#place}: ${sign}${text}`);
  }

  #shifted(piece: string, shown: string): void {
    const style = this.#open.has('raised') ? 'raised' : 'lowered';
    if (!this.#before.has(style))
      this.#isInExponent = this.#isAfterDigit && /^[\d+−–-]/.test(piece);
    if (this.#isInExponent)
      this.#styled(style, 'raised and lowered digits', shown, style === 'raised' ? '^' : '_');
  }
}
