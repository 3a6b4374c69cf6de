/** Guesses a legacy encoding: the one in which the bytes make the likeliest text. */
import * as alphabets from './alphabets.ts';
import * as characters from './common-characters.ts';
import { byteView, createDecoder, fromByteView } from './decoder.ts';
import { alphabetic, eastAsian, mixtureOf, type Language } from './languages.ts';
import { likelihoodOf } from './likelihood.ts';
import { tallyOf } from './tally.ts';

/** `rarity` is what a reading costs for its encoding being less used than windows-1252, in bits. */
type Candidate = readonly [encoding: string, rarity: number, languages: readonly Language[]];

const withMixture = (languages: Language[]) => [...languages, mixtureOf(languages)];

async function loadCandidates(): Promise<Candidate[]> {
  const western = withMixture([
    ...alphabetic('latin', { ...alphabets.ENGLISH, ...alphabets.WESTERN }),
    ...alphabetic('latin', alphabets.LESS_WRITTEN_WESTERN, 4),
  ]);
  const central = withMixture(alphabetic('latin', alphabets.CENTRAL));
  const cyrillic = alphabetic('alphabet', alphabets.CYRILLIC);
  const greek = alphabetic('alphabet', alphabets.GREEK);
  const arabic = alphabetic('alphabet', alphabets.ARABIC);
  // The East Asian standards have the Russian letters as well.
  const orRussian = (language: Language) => [
    language,
    ...alphabetic('alphabet', alphabets.CYRILLIC, 10),
  ];
  const japanese = orRussian(
    await eastAsian(
      characters.JAPANESE,
      ['euc-jp', 0xa4a1, 0xa4f3],
      ['euc-jp', 0xa5a1, 0xa5f6],
      ['euc-jp', 0xb0a1, 0xcfd3],
    ),
  );
  const korean = await eastAsian(characters.KOREAN, ['euc-kr', 0xb0a1, 0xc8fe]);
  const simplified = await eastAsian(characters.SIMPLIFIED_CHINESE, ['gb18030', 0xb0a1, 0xd7f9]);
  const traditional = await eastAsian(characters.TRADITIONAL_CHINESE, ['big5', 0xa440, 0xc67e]);
  return [
    ['windows-1252', 0, western],
    ['windows-1251', 2, cyrillic],
    ['gb18030', 2, orRussian(simplified)],
    ['shift_jis', 3, japanese],
    ['euc-kr', 3, orRussian(korean)],
    ['big5', 3, [traditional]],
    ['windows-1250', 3, central],
    ['windows-1254', 4, alphabetic('latin', alphabets.TURKISH)],
    ['windows-1256', 4, arabic],
    ['windows-1253', 5, greek],
    ['windows-1255', 5, alphabetic('alphabet', alphabets.HEBREW)],
    ['windows-1257', 5, alphabetic('latin', alphabets.BALTIC)],
    ['windows-874', 5, alphabetic('alphabet', alphabets.THAI)],
    ['euc-jp', 5, japanese],
    ['iso-8859-2', 5, central],
    ['koi8-r', 5, cyrillic],
    ['ibm866', 6, cyrillic],
    ['iso-8859-7', 6, greek],
    ['macintosh', 6, western],
    ['ibm850', 6, western],
    ['koi8-u', 7, cyrillic],
    ['windows-1258', 7, alphabetic('latin', alphabets.VIETNAMESE)],
    ['iso-8859-5', 8, cyrillic],
    ['iso-8859-6', 8, arabic],
  ];
}

let candidates: Promise<Candidate[]> | undefined;

/** A character that is cut off at the end counts as a strange one. */
async function tryDecoding(sample: Uint8Array, encoding: string): Promise<string | undefined> {
  const decode = await createDecoder(encoding);
  let text: string | undefined;
  try {
    text = decode(sample);
    return text + decode();
  } catch {
    return text === undefined ? undefined : `${text}\ufffd`;
  }
}

/**
 * A word that is repeated is no new evidence. Each ends at a byte below "0", which is ASCII in all
 * the encodings.
 */
function distinctWords(sample: Uint8Array): Uint8Array {
  const words = new Set(byteView(sample).split(/(?<=[\0-/])/));
  return fromByteView([...words].join(''));
}

const MAX_STRANGE_SHARE = 0.6;

/** `undefined` if the sample reads like text in no encoding. */
export async function guessEncoding(sample: Uint8Array): Promise<string | undefined> {
  const isFiller =
    sample.length > 32 && !sample.some((byte) => byte < 0x80) && new Set(sample).size < 5;
  if (isFiller) return undefined;
  const words = distinctWords(sample);
  let best: { encoding: string; cost: number } | undefined;
  for (const [encoding, rarity, languages] of await (candidates ??= loadCandidates())) {
    const text = await tryDecoding(words, encoding);
    if (text === undefined) continue;
    const tally = tallyOf(text);
    const { cost, strange } = likelihoodOf(tally, languages);
    if (
      strange > MAX_STRANGE_SHARE * tally.outsideAscii ||
      cost + rarity >= (best?.cost ?? Infinity)
    )
      continue;
    best = { encoding, cost: cost + rarity };
  }
  return best?.encoding;
}
