/** How likely a language makes each letter. A cost is in bits: one more is half as likely. */
import type { Alphabet } from './alphabets.ts';
import { createDecoder } from './decoder.ts';

export type Place = 0 | 1 | 2;

/** The Latin alphabet, another one, or the characters of East Asia. */
export type Writing = 'latin' | 'alphabet' | 'characters';

export interface Language {
  readonly writing: Writing;
  /** The cost of a text being in this language, and not in another of its encoding. */
  readonly rarity: number;
  /** For a small letter at a place of `Alphabet`. `undefined` if the language has no such letter. */
  costOf(letter: string, place: Place): number | undefined;
}

/** The last of a list is about e⁴ times as rare as the first. */
function costsByRank(letters: string): Map<string, number> {
  const list = Array.from(letters);
  const weights = list.map((_, rank) => Math.exp((-4 * rank) / (list.length + 2)));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return new Map(list.map((letter, rank) => [letter, Math.log2(total / weights[rank]!)]));
}

const OUT_OF_PLACE = 13;

export function alphabetic(
  writing: Writing,
  alphabets: Record<string, Alphabet>,
  rarity = 0,
): Language[] {
  return Object.values(alphabets).map((alphabet) => {
    const costs = alphabet.map(costsByRank);
    const all = alphabet.join('');
    return {
      writing,
      rarity,
      costOf: (letter, place) =>
        costs[place]?.get(letter) ?? (all.includes(letter) ? OUT_OF_PLACE : undefined),
    };
  });
}

/** A list of names keeps to no one language. */
export function mixtureOf(languages: readonly Language[]): Language {
  const chanceIn = (letter: string, place: Place) => (language: Language) =>
    2 ** -(language.costOf(letter, place) ?? Infinity);
  return {
    writing: 'latin',
    rarity: 3,
    costOf(letter, place) {
      const sum = languages.map(chanceIn(letter, place)).reduce((a, b) => a + b);
      return sum > 0 ? Math.log2(languages.length / sum) : undefined;
    },
  };
}

/** The two-byte codes at which a national standard has its characters for everyday use. */
type Range = readonly [encoding: string, first: number, last: number];

async function charactersIn([encoding, first, last]: Range): Promise<string> {
  const bytes: number[] = [];
  for (let code = first; code <= last; code++) {
    const trail = code & 0xff;
    const isLow = encoding === 'big5' && trail >= 0x40 && trail <= 0x7e;
    if (isLow || (trail >= 0xa1 && trail <= 0xfe)) bytes.push(code >> 8, trail);
  }
  return (await createDecoder(encoding))(Uint8Array.from(bytes));
}

const EVERYDAY = 14;
const RARE = 20;

export async function eastAsian(common: string, ...everyday: Range[]): Promise<Language> {
  const costs = costsByRank(common.replace(/\s/g, ''));
  for (const range of everyday) {
    for (const letter of await charactersIn(range))
      if (!costs.has(letter)) costs.set(letter, EVERYDAY);
  }
  const costOf = (letter: string) =>
    costs.get(letter) ?? (/[\p{sc=Han}\p{sc=Hangul}]/u.test(letter) ? RARE : undefined);
  return { writing: 'characters', rarity: 0, costOf };
}
