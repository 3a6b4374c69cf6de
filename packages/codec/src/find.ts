/** A code as people paste it, with other text around it or within it. */
import { checkString } from './check.ts';
import type { Code, Edition } from './code.ts';
import { decompose } from './compose.ts';
import { IsccError } from './error.ts';
import { invalidCode } from './fault.ts';
import { wholeUnitsIn } from './iso/cut.ts';
import { readRow } from './parse.ts';

export interface FoundCode {
  /** For `decompose` and `compare`. Of a code that is cut off, it has only the whole units. */
  readonly text: string;
  readonly edition: Edition;
  readonly isCut: boolean;
}

/** What a word processor or a chat puts into a long word. */
const UNSEEN = /\p{Cf}/gu;
const HYPHENS = /[\u2010-\u2015\u2212]/g;

/** Without its prefix, a code must be unlike any word: in capitals, or a row of components. */
const START =
  /(?<![a-z\d])(?:[Ii][Ss][Cc][Cc](?:\s*:|%3[Aa])[\s"'`]*|(?<![A-Z])(?=[A-Z2-7]{4}|CC\w{11}-))/g;
const LEAST_BARE = 16;
/** A mail's quotation has `>` before each line. A word that a file's ending or a slash follows is a path. */
const GROUP = /([A-Za-z\d][\w-]*)(?![\w-]|\.\w|[/\\:])[\s>]*|([A-Za-z\d][\w-]*)/y;
const LONGEST = 400;

function attempt(text: string): Code[] | undefined {
  try {
    return readRow(text);
  } catch (error) {
    if (error instanceof IsccError) return undefined;
    throw error;
  }
}

const found = (codes: readonly Code[], text: string, isCut = false): FoundCode => ({
  text,
  edition: codes[0]!.edition,
  isCut,
});

const hasLowerCase = (text: string) => /[a-z]/.test(text);

/** The words from `start` on that may be groups of one code, each with its end. */
function groupsAt(text: string, start: number) {
  const groups: { word: string; end: number }[] = [];
  GROUP.lastIndex = start;
  for (let match; GROUP.lastIndex - start < LONGEST && (match = GROUP.exec(text));) {
    const [, word = match[2]!, path] = match;
    const first = groups[0]?.word;
    if (first && (path || (hasLowerCase(word) && !hasLowerCase(first)))) break;
    groups.push({ word, end: match.index + word.length });
  }
  return groups;
}

/** The whole units in front of a cut: of a composite, or of a row whose last unit is short. */
function beforeCut(text: string): FoundCode | undefined {
  const units = wholeUnitsIn(text.replaceAll('-', '')) ?? attempt(text.replace(/-[^-]*$/, ''));
  if (!units?.length) return undefined;
  const row = units.map((unit) => unit.toString().replace('ISCC:', '')).join('-');
  return found(units, row, true);
}

function codeAt(text: string, start: number, isBare: boolean) {
  const groups = groupsAt(text, start);
  const joined = (count: number) =>
    groups
      .slice(0, count)
      .map(({ word }) => word)
      .join('-')
      .replace(/-+/g, '-');
  for (let count = groups.length; count > 0; count--) {
    const candidate = joined(count);
    if (isBare && candidate.replaceAll('-', '').length < LEAST_BARE) break;
    const codes = attempt(candidate);
    if (codes) return { code: found(codes, candidate), end: groups[count - 1]!.end };
  }
  // Words in small letters that follow a cut can't be told from its groups, and a bare one must not be a shout.
  const count = isBare || hasLowerCase(groups[0]?.word ?? '') ? 1 : groups.length;
  const cut = groups.length > 0 ? beforeCut(joined(count)) : undefined;
  return cut && { code: cut, end: groups[count - 1]!.end };
}

/** A record has its units beside its composite. */
function onlyOne(all: readonly FoundCode[]): FoundCode | undefined {
  const byUnits = new Map(all.map((one) => [decompose(one.text).join(), one]));
  const composites = [...byUnits].filter(([units]) => units.includes(',')).map(([, one]) => one);
  const codes = composites.length > 0 ? composites : [...byUnits.values()];
  if (codes.length > 1)
    throw invalidCode(`The text holds ${codes.length} different codes. Give one of them.`);
  return codes[0];
}

/**
 * The one code in a text: in groups, over several lines, in quotes, in a sentence, or cut off after a whole unit.
 * Undefined if there is none, and then `parse` says what is wrong.
 */
export function findCode(input: string): FoundCode | undefined {
  checkString('text', input);
  const text = input.replace(UNSEEN, '').replace(HYPHENS, '-');
  const bare = text.replace(/^[\s\p{P}`<]+/u, '').replace(/(?<![\s\p{P}`>])[\s\p{P}`>]+$/u, '');
  for (const whole of [text.trim(), bare]) {
    const codes = attempt(whole);
    if (codes) return found(codes, whole);
  }
  const all: FoundCode[] = [];
  let done = 0;
  for (const { index, 0: prefix } of text.matchAll(START)) {
    const next = index >= done && codeAt(text, index + prefix.length, !prefix);
    if (!next) continue;
    all.push(next.code);
    done = next.end;
  }
  return onlyOne(all);
}
