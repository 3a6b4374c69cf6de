/** What collapsing does to each character, worked out from the plain steps when it is first met. */
import { Translator } from '@iscc-kit/kernels/internal/text';
import { CAPITAL_SIGMA, casingOf, lowerCase, type Casing } from '../unicode/case.ts';
import { categoryOf, joinsBackward } from '../unicode/characters.ts';
import { nfd, nfkc, nfkd } from '../unicode/forms.ts';
import { survivesCleaning } from './clean.ts';

/** For a character that the kernel can't replace by itself. */
export type Rule =
  | { readonly kind: 'sigma' }
  /** It becomes several code points. */
  | { readonly kind: 'expand'; readonly codePoints: readonly number[] }
  /** Its code points, decomposed here, may compose with the output so far. */
  | { readonly kind: 'join'; readonly codePoints: readonly number[] };

/** Whitespace is all in categories C and Z. */
export const survivesCollapsing = (c: number) => !'CMPZ'.includes(categoryOf(c));

const CASINGS: readonly Casing[] = ['ignorable', 'cased', 'uncased'];
const KNOWN = 16;

export class CollapseTable {
  readonly translator = new Translator();
  readonly #decompose: (codePoint: number) => number[];
  readonly #rules = new Map<number, Rule>();
  /** Two indexes into CASINGS, of two bits each, for a character's start and end. */
  readonly #casings = new Uint8Array(0x110000);

  /** `decompose` gives what a character is when it comes to be lower-cased. */
  constructor(decompose: (codePoint: number) => number[]) {
    this.#decompose = decompose;
  }

  /** The character's rule. If it needs none, the translator knows the character from now on. */
  learn(codePoint: number): Rule | undefined {
    let rule = this.#rules.get(codePoint);
    if (rule) return rule;

    const parts = this.#decompose(codePoint);
    const kept = nfkd(lowerCase(parts).filter(survivesCollapsing));
    const composed = nfkc(kept);
    if (parts[0] === CAPITAL_SIGMA) rule = { kind: 'sigma' };
    else if (kept.length > 0 && joinsBackward(kept[0]!)) rule = { kind: 'join', codePoints: kept };
    else if (composed.length > 1) rule = { kind: 'expand', codePoints: composed };

    if (rule) this.#rules.set(codePoint, rule);
    else this.translator.define(codePoint, composed[0]);
    return rule;
  }

  /** How a sigma sees the character's start (from before it) or its end (from after it). */
  casingAt(side: 'start' | 'end', codePoint: number): Casing {
    const both = (this.#casings[codePoint] ||= this.#findCasings(codePoint));
    return CASINGS[(side === 'start' ? both : both >> 2) & 3]!;
  }

  #findCasings(codePoint: number): number {
    const seen = this.#decompose(codePoint)
      .map((part) => CASINGS.indexOf(casingOf(part)))
      .filter((index) => index > 0);
    return KNOWN | (seen[0] ?? 0) | ((seen.at(-1) ?? 0) << 2);
  }
}

let plain: CollapseTable | undefined;
let cleaning: CollapseTable | undefined;

export const plainTable = () => (plain ??= new CollapseTable((c) => nfd([c])));

/**
 * Collapsing undoes the composition of cleaning and drops all whitespace, so cleaning first comes
 * down to another table.
 */
export const cleaningTable = () =>
  (cleaning ??= new CollapseTable((c) => nfkd([c]).filter(survivesCleaning)));
