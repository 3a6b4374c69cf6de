/** The normalisation forms of Unicode 16.0 (UAX #15), over code points. */
import * as tables from '../generated/unicode.ts';
import { codePointsOf, combiningClassOf, isNeverComposed, joinsBackward } from './characters.ts';
import { lazyTable } from './table.ts';

type CodePoints = readonly number[];

const canonical = lazyTable<string>(tables.canonical);
const compatible = lazyTable<string>(tables.compatible);

// A Hangul syllable is computed from a leading consonant, a vowel and perhaps a trailing consonant.
const SYLLABLE = 0xac00;
const LEAD = 0x1100;
const VOWEL = 0x1161;
const NO_TRAIL = 0x11a7;
const LEADS = 19;
const VOWELS = 21;
const TRAILS = 28;

const isAmong = (c: number, first: number, count: number) => c >= first && c < first + count;
const isSyllable = (c: number) => isAmong(c, SYLLABLE, LEADS * VOWELS * TRAILS);

export const nfd = (text: CodePoints) => decompose(text, false);
export const nfkd = (text: CodePoints) => decompose(text, true);
export const nfc = (text: CodePoints) => compose(nfd(text));
export const nfkc = (text: CodePoints) => compose(nfkd(text));

function decompose(text: CodePoints, compatibly: boolean): number[] {
  const parts: number[] = [];
  for (const c of text) pushParts(parts, c, compatibly);
  sortMarks(parts);
  return parts;
}

function pushParts(parts: number[], c: number, compatibly: boolean): void {
  if (isSyllable(c)) {
    const trail = (c - SYLLABLE) % TRAILS;
    const pair = (c - SYLLABLE - trail) / TRAILS;
    parts.push(LEAD + Math.floor(pair / VOWELS), VOWEL + (pair % VOWELS));
    if (trail > 0) parts.push(NO_TRAIL + trail);
    return;
  }
  // ASCII doesn't decompose, so it needs neither table.
  const mapping = c < 0x80 ? '' : (canonical().get(c) ?? (compatibly && compatible().get(c)));
  if (mapping) for (const part of codePointsOf(mapping)) pushParts(parts, part, compatibly);
  else parts.push(c);
}

/** Orders each run of marks by combining class, in time linear in its length. */
function sortMarks(text: number[]): void {
  for (let start = 0; start < text.length; start++) {
    let end = start;
    while (end < text.length && combiningClassOf(text[end]!) !== 0) end++;
    if (end - start > 1) {
      const byClass: number[][] = [];
      for (const mark of text.slice(start, end))
        (byClass[combiningClassOf(mark)] ??= []).push(mark);
      for (const marks of Object.values(byClass)) for (const mark of marks) text[start++] = mark;
    }
    start = end;
  }
}

function compose(decomposed: CodePoints): number[] {
  const text: number[] = [];
  let starter = -1;
  let lastClass = 0;
  for (const c of decomposed) {
    const combiningClass = combiningClassOf(c);
    const reaches = starter >= 0 && (starter === text.length - 1 || lastClass < combiningClass);
    const composite = reaches && joinsBackward(c) ? compositeOf(text[starter]!, c) : undefined;
    if (composite === undefined) {
      if (combiningClass === 0) starter = text.length;
      lastClass = combiningClass;
      text.push(c);
    } else {
      text[starter] = composite;
    }
  }
  return text;
}

let composites: Map<number, Map<number, number>> | undefined;

/** The one character that stands for these two, if there is one. */
export function compositeOf(first: number, second: number): number | undefined {
  if (isAmong(first, LEAD, LEADS) && isAmong(second, VOWEL, VOWELS)) {
    return SYLLABLE + ((first - LEAD) * VOWELS + second - VOWEL) * TRAILS;
  }
  if (isSyllable(first) && isAmong(second, NO_TRAIL + 1, TRAILS - 1)) {
    return (first - SYLLABLE) % TRAILS === 0 ? first + second - NO_TRAIL : undefined;
  }
  return (composites ??= listComposites()).get(second)?.get(first);
}

function listComposites(): Map<number, Map<number, number>> {
  const bySecond = new Map<number, Map<number, number>>();
  const { keys, values } = canonical();
  keys.forEach((composite, index) => {
    if (isNeverComposed(composite)) return;
    const [first, second] = codePointsOf(values[index]!) as [number, number];
    const byFirst = bySecond.get(second) ?? new Map<number, number>();
    bySecond.set(second, byFirst.set(first, composite));
  });
  return bySecond;
}
