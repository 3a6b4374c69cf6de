/** Ranks legacy encodings. chardet's statistics need a long text, so spelling is weighed as well. */
import { analyse } from 'chardet';
import { createDecoder } from './decoder.ts';
import { findEncoding } from './names.ts';

/** Among equals, the earlier wins. */
const CANDIDATES = `windows-1252 windows-1250 windows-1251 shift_jis euc-kr gb18030 big5 euc-jp
  windows-1254 windows-1253 windows-1255 windows-1256 windows-1257 windows-1258 windows-874
  iso-8859-2 iso-8859-5 iso-8859-7 iso-8859-6 koi8-r ibm866 macintosh ibm850`.split(/\s+/);

/** A text keeps to the letters of one language, and a wrong Latin code page mixes several. */
const ALPHABETS = `àâæçéèêëîïôœùûüÿ äöüßé áéíóúüñ áàâãçéêíóôõú àèéìòóù àçéèíïòóúü åäöéšž æøåé
  áðéíóúýþæö äöõüšž ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ çğıöşüâîû
  ąčęėįšųūž āčēģīķļņšūž àáâăèéêìíòóôơùúưýđ`.split(/\s+/);

const ODDITIES = new RegExp(
  [
    String.raw`[\x80-\x9f\p{Co}\uff61-\uff9f\u2500-\u25a0¤¦¨¯¸ˆ˜ˇ˘˙˛˝ƒ‡‰¬]`,
    // A sign inside a word, and a capital after a small letter.
    String.raw`(?<=\p{L})[^\0-\x7f\p{L}\p{M}\s’‘´–—…·\xad\u05be\u05f3\u05f4\u3000-\u30ff\uff01-\uff5e“”](?=\p{L})`,
    String.raw`(?<=\p{Ll})(?![A-Z])\p{Lu}|(?<=\p{Ll})(?<![a-z])[A-Z]`,
    // Another script inside a Latin word, and a Latin word of nothing but accents.
    String.raw`(?<=[a-z])(?!\p{sc=Latin})\p{L}|(?!\p{sc=Latin})\p{L}(?=[a-z])`,
    String.raw`(?<=[\xc0-\u024f]{3})[\xc0-\u024f]|(?<!\p{L}|\p{M})\p{M}`,
    // Hebrew and Greek letters that only end words.
    String.raw`[ךםןףץς](?=\p{L})`,
  ].join('|'),
  'gu',
);

/** The share of the characters outside ASCII that a writer would hardly have put there. */
function oddness(text: string): number {
  const unusual = text.match(/[^\0-\x7f]/gu) ?? [];
  const accented = text.toLowerCase().match(/(?![×÷])[\xdf-\u024f]/g) ?? [];
  const foreign = ALPHABETS.map(
    (letters) => accented.filter((each) => !letters.includes(each)).length,
  );
  return ((text.match(ODDITIES)?.length ?? 0) + Math.min(...foreign)) / Math.max(1, unusual.length);
}

/** chardet names the ISO page wherever the bytes 0x80–0x9F are unused. */
const SIBLINGS: Readonly<Record<string, string>> = {
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
};

async function confidences(sample: Uint8Array): Promise<Map<string | undefined, number>> {
  const found = new Map<string | undefined, number>();
  for (const { name, confidence } of analyse(sample).toReversed()) {
    const encoding = await findEncoding(name);
    for (const each of [encoding, SIBLINGS[encoding ?? '']]) found.set(each, confidence / 100);
  }
  return found;
}

async function tryDecoding(sample: Uint8Array, encoding: string): Promise<string | undefined> {
  const decode = await createDecoder(encoding);
  try {
    return decode(sample);
  } catch {
    return undefined;
  }
}

const MAX_ODDNESS = 0.6;
const HEAD_START_OF_1252 = 0.12;

/** The encodings in which the sample reads like text, the likeliest first. */
export async function rankEncodings(sample: Uint8Array): Promise<string[]> {
  const isFiller =
    sample.length > 32 && !sample.some((byte) => byte < 0x80) && new Set(sample).size < 5;
  if (isFiller) return [];
  const confidence = await confidences(sample);
  // Encodings that give the same text are one reading, under the name of the first.
  const readings = new Map<string, { encoding: string; score: number }>();
  for (const encoding of CANDIDATES) {
    const text = await tryDecoding(sample, encoding);
    if (text === undefined) continue;
    const odd = oddness(text);
    if (odd > MAX_ODDNESS) continue;
    const headStart = encoding === 'windows-1252' ? HEAD_START_OF_1252 : 0;
    const score = (confidence.get(encoding) ?? 0) + headStart - 2 * odd;
    const first = readings.get(text) ?? { encoding, score };
    readings.set(text, { ...first, score: Math.max(first.score, score) });
  }
  return [...readings.values()]
    .toSorted((a, b) => b.score - a.score)
    .map(({ encoding }) => encoding);
}
