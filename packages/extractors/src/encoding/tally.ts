/** What a reading of some bytes consists of, counted once for all the languages that it is tried in. */

/** How often each letter starts a word, stands inside one, and ends one or stands alone. */
export type Letters = Map<string, [first: number, inner: number, last: number]>;

export interface Tally {
  /** The letters of the words that are all ASCII, and those of the other words. */
  readonly plainLetters: Letters;
  readonly letters: Letters;
  /** The characters outside ASCII that are no letters. */
  readonly signs: Map<string, number>;
  misplacedSigns: number;
  outsideAscii: number;
  /** ASCII's characters that are no letters. */
  gaps: number;
  words: number;
  /** Words that start with a capital, and changes of case that no usual word has. */
  capitalised: number;
  oddCases: number;
  /** Neighbours of which one is a letter of ASCII and the other a letter outside it. */
  switches: number;
}

const MISPLACED_SIGN = new RegExp(
  [
    // Between two letters stand only apostrophes, dashes, spaces and East Asian punctuation.
    String.raw`(?<=\p{L})(?:[ªºƒˆˇ]|[^\0-\x7f\p{L}\p{M}’‘´·–—…\xa0\xad־׳״\u3000-\u30ff\uff01-\uff5e])(?=\p{L})`,
    // A sign that follows words is before one, or the other way round.
    String.raw`(?<!\p{L})[’®™¹²³](?=\p{L})|(?<=\p{L})[¿¡£„‚§¶](?!\p{L})`,
  ].join('|'),
  'gu',
);

interface Character {
  readonly text: string;
  readonly isAscii: boolean;
  readonly isLetter: boolean;
  readonly isCapital: boolean;
  readonly isSmall: boolean;
}

/** Unicode counts a few signs as letters, and ß has no capital in any code page. */
const describe = (text: string): Character => ({
  text,
  isAscii: text < '\x80',
  isLetter: /(?![ªºµƒˆˇ])[\p{L}\p{M}]/u.test(text),
  isCapital: /\p{Lu}/u.test(text),
  isSmall: /(?!ß)\p{Ll}/u.test(text),
});

function countWord(word: readonly Character[], tally: Tally): void {
  const isPlain = word.every(({ isAscii }) => isAscii);
  const letters = isPlain ? tally.plainLetters : tally.letters;
  tally.words++;
  if (!isPlain && word[0]?.isCapital) tally.capitalised++;
  for (const [at, letter] of word.entries()) {
    const places = letters.get(letter.text) ?? [0, 0, 0];
    places[at === word.length - 1 ? 2 : Math.min(at, 1)]!++;
    letters.set(letter.text, places);

    const last = word[at - 1];
    if (!last || (last.isAscii && letter.isAscii)) continue;
    if (last.isAscii !== letter.isAscii) tally.switches++;
    const endsCapitals = letter.isSmall && last.isCapital && word[at - 2]?.isCapital;
    if (endsCapitals || (letter.isCapital && last.isSmall)) tally.oddCases++;
  }
}

export function tallyOf(text: string): Tally {
  const tally: Tally = {
    plainLetters: new Map(),
    letters: new Map(),
    signs: new Map(),
    misplacedSigns: text.match(MISPLACED_SIGN)?.length ?? 0,
    outsideAscii: 0,
    gaps: 0,
    words: 0,
    capitalised: 0,
    oddCases: 0,
    switches: 0,
  };
  const known = new Map(Array.from(new Set(`${text} `), (one) => [one, describe(one)]));
  const characters = Array.from(`${text} `, (one) => known.get(one)!);
  let start = 0;
  for (const [at, { text: sign, isAscii, isLetter }] of characters.entries()) {
    if (!isAscii) tally.outsideAscii++;
    if (isLetter) continue;
    if (at > start) countWord(characters.slice(start, at), tally);
    if (isAscii) tally.gaps++;
    else tally.signs.set(sign, (tally.signs.get(sign) ?? 0) + 1);
    start = at + 1;
  }
  return tally;
}
