/** How likely a text is in a language. A cost is in bits: one more is half as likely. */
import { ENGLISH } from './alphabets.ts';
import { alphabetic, type Language, type Place, type Writing } from './languages.ts';
import type { Letters, Tally } from './tally.ts';

export interface Likelihood {
  /** Only the difference between two readings of the same bytes means anything. */
  readonly cost: number;
  /** How many characters outside ASCII a writer would hardly have put there. */
  readonly strange: number;
}

/** A letter that the language lacks, a control, or a sign that writers have no use for. */
const STRANGE = 18;
/** A byte that one encoding reads as a gap is half a character in another, so it has a cost too. */
const GAP = 3;
const WORD = 2.5;
const CAPITALISED = 1.5;
const ODD_CASE = 9;
const SWITCH: Readonly<Record<Writing, number>> = { latin: 0, alphabet: 11, characters: 6 };
/** Files in any language have English in them, such as the names of columns. */
const ENGLISH_BESIDE = 3;

/** What a sign costs the first time. A writer who has used one is likely to use it again. */
const SIGNS: readonly (readonly [RegExp, number])[] = [
  [/[’“”„«»–—…\xa0€£°،、。，：]/, 8],
  [/[‘•·©®™§´ªº¿¡²³½¼¾µ×±№¥\xad؛؟־׳״\u200e\u200f\u3000-\u301f・\uff01-\uff5e]/, 11],
  [/[‚‹›†¹¢÷¶‰\u2010-\u2015※℃\u2160-\u22ff\u2460-\u24ff\u25a0-\u266f₪₫฿￥]/, 14],
];
const REPEATED_SIGN = 4.5;
const MISPLACED_SIGN = 8;

function ofSigns({ signs, misplacedSigns }: Tally): Likelihood {
  let cost = MISPLACED_SIGN * misplacedSigns;
  let strange = 0;
  for (const [sign, count] of signs) {
    const first = SIGNS.find(([pattern]) => pattern.test(sign))?.[1];
    if (first === undefined) strange += count;
    cost += first === undefined ? count * STRANGE : first + (count - 1) * REPEATED_SIGN;
  }
  return { cost, strange };
}

const [english] = alphabetic('latin', ENGLISH) as [Language];

/** Turkish capitalises i as İ. */
const smallOf = (letter: string) => (letter === 'İ' ? 'i' : letter.toLowerCase());

function ofLetters(letters: Letters, language: Language): Likelihood {
  let cost = 0;
  let strange = 0;
  for (const [letter, places] of letters) {
    const isAscii = letter < '\x80';
    const speaker = isAscii && language.writing !== 'latin' ? english : language;
    for (const [place, count] of places.entries()) {
      const own = count && speaker.costOf(smallOf(letter), place as Place);
      if (own === undefined && !isAscii) strange += count;
      cost += count * (own ?? STRANGE);
    }
  }
  return { cost, strange };
}

/** That of a text in whichever of the languages it fits best. */
export function likelihoodOf(tally: Tally, languages: readonly Language[]): Likelihood {
  const signs = ofSigns(tally);
  const { gaps, words, capitalised, oddCases, switches, plainLetters } = tally;
  const shape = GAP * gaps + WORD * words + CAPITALISED * capitalised + ODD_CASE * oddCases;
  const asEnglish = ofLetters(plainLetters, english).cost + ENGLISH_BESIDE;

  function inLanguage(language: Language): Likelihood {
    const letters = ofLetters(tally.letters, language);
    const asOwn =
      language.writing === 'latin' || plainLetters.size === 0
        ? ofLetters(plainLetters, language).cost
        : Infinity;
    const spelling =
      letters.cost + Math.min(asOwn, asEnglish) + SWITCH[language.writing] * switches;
    return {
      cost: language.rarity + shape + signs.cost + spelling,
      strange: signs.strange + letters.strange,
    };
  }
  return languages.map(inLanguage).reduce((best, one) => (one.cost < best.cost ? one : best));
}
