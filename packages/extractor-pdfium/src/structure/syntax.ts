/** The syntax of objects (ISO 32000, 7.3). Names are strings. */
import { latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import { Flaw, WIPED, wiped } from './flaw.ts';

export class Reference {
  readonly number: number;

  constructor(number: number) {
    this.number = number;
  }
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
const characterOf = (digits: string, base: number) => latin1(Uint8Array.of(parseInt(digits, base)));

function unescape(_: string, octal?: string, letter?: string, lineEnd?: string): string {
  if (octal) return characterOf(octal, 8);
  if (letter) return ESCAPES[letter] ?? letter;
  return lineEnd ? '\n' : '';
}

/** A string or a keyword such as `true`. Few are ever needed, so each stays as it is written. */
export class Literal {
  readonly #written: Uint8Array;

  constructor(written: Uint8Array) {
    this.#written = written;
  }

  /** A keyword, or a string in parentheses with a character for each of its bytes. */
  text(): string {
    const text = latin1(this.#written);
    if (text.startsWith('('))
      return text.replace(/\\(?:([0-7]{1,3})|([^\r\n])|\r\n?|\n)|(\r\n?)/g, unescape);
    if (!text.startsWith('<')) return text;
    const digits = text.replace(/[^\da-f]/gi, '');
    return `(${digits.replace(/..?/g, (pair) => characterOf(pair.padEnd(2, '0'), 16))})`;
  }
}

export type Dictionary = Map<string, Value>;
export type Value = null | number | string | Literal | Reference | Value[] | Dictionary;

/** Where an object or a name belongs, a string or a keyword is as good as nothing. */
export const isStated = (value: Value | undefined): value is NonNullable<Value> =>
  value !== undefined && value !== null && !(value instanceof Literal);

const DEEPEST = 64;
const LONGEST_TOKEN = 255;
const EXACT_DIGITS = 15;
const ZERO = 48;

const setOf = (characters: string) => {
  const set = new Uint8Array(256);
  for (const character of characters) set[character.charCodeAt(0)] = 1;
  return set;
};
const SPACE = setOf('\0\t\n\f\r ');
const ENDS_WORD = setOf('\0\t\n\f\r ()<>[]{}/%');
const [OPEN, CLOSE, BACKSLASH, PERCENT, LESS, GREATER, SLASH, LF, CR] = [...'()\\%<>/\n\r'].map(
  (character) => character.charCodeAt(0),
);

export const unescapeName = (name: string) =>
  name.includes('#')
    ? name.replace(/#([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    : name;

export class Parser {
  readonly #bytes: Uint8Array;
  position: number;

  constructor(bytes: Uint8Array, position: number) {
    this.#bytes = bytes;
    this.position = position;
  }

  #skipSpacesAndComments(): void {
    const bytes = this.#bytes;
    let at = this.position;
    for (let isComment = false; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (isComment) isComment = byte !== LF && byte !== CR;
      else if (byte === PERCENT) isComment = true;
      else if (!SPACE[byte]) break;
    }
    this.position = at;
  }

  /** The next keyword, number, name or delimiter, and `''` at the end. */
  token(): string {
    const bytes = this.#bytes;
    this.#skipSpacesAndComments();
    const start = this.position++;
    const first = bytes[start];
    if (first === undefined) return '';
    let token = String.fromCharCode(first);
    if (first === SLASH || !ENDS_WORD[first]) {
      let at = start + 1;
      for (; at < bytes.length && !ENDS_WORD[bytes[at]!]; at++) {
        if (at - start < LONGEST_TOKEN) token += String.fromCharCode(bytes[at]!);
      }
      this.position = at;
    } else if ((first === LESS || first === GREATER) && bytes[start + 1] === first) {
      this.position++;
      token += token;
    }
    return token;
  }

  /** Most tokens are a few digits, and need not become strings. Any other is left in its place. */
  #shortInteger(): number | undefined {
    const bytes = this.#bytes;
    this.#skipSpacesAndComments();
    const start = this.position;
    let number = 0;
    let at = start;
    for (; at < bytes.length && !ENDS_WORD[bytes[at]!]; at++) {
      const digit = bytes[at]! - ZERO;
      if (!(digit >= 0 && digit <= 9) || at - start === EXACT_DIGITS) return undefined;
      number = 10 * number + digit;
    }
    this.position = at;
    return at > start ? number : undefined;
  }

  /** Takes the next token only if it is this one. */
  accept(token: string): boolean {
    const { position } = this;
    if (this.token() === token) return true;
    this.position = position;
    return false;
  }

  integer(): number {
    const short = this.#shortInteger();
    if (short !== undefined) return short;
    const token = this.token();
    if (!/^\d+$/.test(token)) throw new Flaw('a number is missing');
    return Number(token);
  }

  value(token = this.token(), depth = 0): Value {
    if (token === '' || depth > DEEPEST) throw new Flaw('an object has no end');
    if (token.startsWith('/')) return unescapeName(token.slice(1));
    if (token === '[') return this.#valuesUntil(']', depth);
    if (token === '<<') return dictionaryOf(this.#valuesUntil('>>', depth));
    const start = this.position - token.length;
    if (token === '(') this.#skipString();
    else if (token === '<')
      this.position = this.#bytes.indexOf(GREATER!, this.position) + 1 || Infinity;
    else if (/^[+-]?[\d.]+$/.test(token)) return Number(token);
    return token === 'null' ? null : new Literal(this.#bytes.subarray(start, this.position));
  }

  /** The value of a whole object, where nothing ends a reference but the keyword after it. */
  valueOrReference(): Value {
    const value = this.value();
    const { position } = this;
    if (typeof value === 'number' && /^\d+$/.test(this.token()) && this.accept('R')) {
      return new Reference(value);
    }
    this.position = position;
    return value;
  }

  #valuesUntil(end: string, depth: number): Value[] {
    const values: Value[] = [];
    for (;;) {
      const { position } = this;
      const token = this.#shortInteger() ?? this.token();
      const isFar = this.position - position > WIPED.length;
      if (isFar && latin1(this.#bytes.subarray(position, this.position)).includes(WIPED))
        throw wiped();
      if (typeof token === 'number') values.push(token);
      else if (token === end || token === 'endobj') return values;
      else if (token === 'R' && typeof values.at(-2) === 'number') {
        values.pop();
        values.push(new Reference(values.pop() as number));
      } else values.push(this.value(token, depth + 1));
    }
  }

  #skipString(): void {
    for (let depth = 1; depth > 0 && this.position < this.#bytes.length;) {
      const byte = this.#bytes[this.position++];
      if (byte === BACKSLASH) this.position++;
      else if (byte === OPEN) depth++;
      else if (byte === CLOSE) depth--;
    }
  }
}

/** As in PDFium, anything but a name is skipped where a key should be. */
function dictionaryOf(values: readonly Value[]): Dictionary {
  const dictionary: Dictionary = new Map();
  for (let at = 0; at < values.length; at++) {
    const key = values[at];
    if (typeof key === 'string') dictionary.set(key, values[++at] ?? null);
  }
  return dictionary;
}
