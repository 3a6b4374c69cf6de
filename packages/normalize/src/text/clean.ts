import { checkString } from '@iscc-kit/codec/check';
import { categoryOf, codePointsOf, joinsBackward, stringOf } from '../unicode/characters.ts';
import { nfkc, nfkd } from '../unicode/forms.ts';
import { checkText, decodeUtf8, Utf8Blocks, type TextPiece } from './input.ts';
import { LineTidier } from './lines.ts';

/** Category C goes, except for the line breaks in it. */
export const survivesCleaning = (c: number) =>
  categoryOf(c) !== 'C' || (c >= 0x0a && c <= 0x0d) || c === 0x85;

/** Left as it is, unless a joining character follows. */
const STABLE = 1;
/** Changed or dropped, without touching what came before. */
const CHANGING = 2;
/** Normalised together with what came before. */
const JOINING = 3;

let kinds: Uint8Array | undefined;
let scratch: Uint8Array | undefined;

function classify(c: number): number {
  if (joinsBackward(nfkd([c])[0]!)) return JOINING;
  const normal = nfkc([c]);
  return normal.length === 1 && normal[0] === c && survivesCleaning(c) ? STABLE : CHANGING;
}

const cleanCharacters = (text: string) =>
  stringOf(nfkc(codePointsOf(text)).filter(survivesCleaning));

/**
 * `clean` for a stream: what `update` and `end` return, joined, is the cleaned text. It holds back
 * the last combining sequence and the last run of whitespace, as what follows can change them.
 */
export class TextCleaner {
  readonly #buffer = (scratch ??= new Uint8Array(16384));
  readonly #blocks = new Utf8Blocks(this.#buffer, (length) => {
    this.#ready += this.#lines.update(
      this.#normalize(decodeUtf8(this.#buffer.subarray(0, length))),
    );
  });
  readonly #lines = new LineTidier();
  #sequence = '';
  #ready = '';

  update(text: TextPiece): string {
    checkText(text);
    this.#blocks.update(text);
    return this.#takeReady();
  }

  /** Call it once. */
  end(): string {
    this.#blocks.end();
    return this.#takeReady() + this.#lines.update(cleanCharacters(this.#sequence));
  }

  #takeReady(): string {
    const ready = this.#ready;
    this.#ready = '';
    return ready;
  }

  /** Copies stretches of stable characters, and normalises only the sequences between them. */
  #normalize(text: string): string {
    const known = (kinds ??= new Uint8Array(0x110000));
    let result = '';
    let copied = 0;
    let start = 0;
    let isStable = false;
    for (let at = 0; at < text.length; at++) {
      const c = text.codePointAt(at)!;
      const kind = (known[c] ||= classify(c));
      if (kind !== JOINING) {
        if (!isStable) {
          result +=
            text.slice(copied, start) + cleanCharacters(this.#sequence + text.slice(start, at));
          this.#sequence = '';
          copied = at;
        }
        start = at;
      }
      isStable = kind === STABLE;
      if (c > 0xffff) at++;
    }
    this.#sequence += text.slice(start);
    return result + text.slice(copied, start);
  }
}

/** NFKC, without control characters, with LF line breaks and at most one empty line in a row. */
export function clean(text: string): string {
  checkString('text', text);
  const cleaner = new TextCleaner();
  return cleaner.update(text) + cleaner.end();
}
