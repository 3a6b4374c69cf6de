/** A code as people paste it, with other text around it or within it. */
import { checkString } from './check.ts';
import type { Code, Edition } from './code.ts';
import { decompose } from './compose.ts';
import { IsccError } from './error.ts';
import { invalidCode } from './fault.ts';
import { wholeUnitsIn } from './iso/cut.ts';
import { parse, readRow } from './parse.ts';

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
const LONG_WORD = 14;
/** A code that lacks fewer characters may have lost one or a group in its middle, which shifts all units after that. */
const LEAST_CUT = 6;
/** A record has further codes, such as those of its parts. */
const RECORD = /^[ \t]*\{.*?"iscc":\s*"([^"]+)".*$/gm;

function attempt(text: string): Code[] | undefined {
  try {
    const codes = readRow(text);
    const types = codes.flatMap(({ units }) => units).map(({ mainType }) => mainType);
    // Two codes that follow each other are not one.
    return new Set(types).size === types.length ? codes : undefined;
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

interface Group {
  readonly word: string;
  readonly end: number;
  /** It is too long for a word, or in step with the groups before it. */
  readonly isSure: boolean;
}

/** The words from `start` on that may be groups of one code. A short word after a code that is cut off is none. */
function groupsAt(text: string, start: number): Group[] {
  const groups: Group[] = [];
  GROUP.lastIndex = start;
  for (let match; GROUP.lastIndex - start < LONGEST && (match = GROUP.exec(text));) {
    const [, word = match[2]!, path] = match;
    const [first, last] = [groups[0]?.word ?? word, groups.at(-1)];
    if (last && (path || (hasLowerCase(word) && !hasLowerCase(first)))) break;
    const isInGroups = first.length < LONG_WORD && (last?.word ?? first).length === first.length;
    const isSure =
      !last || word.length >= LONG_WORD || (isInGroups && word.length === first.length);
    const isRest =
      (isInGroups && word.length < first.length) ||
      text.slice(last?.end, match.index).includes('\n');
    if (!isSure && !isRest) break;
    groups.push({ word, end: match.index + word.length, isSure });
  }
  return groups;
}

const joined = (groups: readonly Group[]) =>
  groups
    .map(({ word }) => word)
    .join('-')
    .replace(/-+/g, '-');

/** The whole units in front of a cut: of a composite, or of a row whose last unit is short. */
function beforeCut(text: string, isMarked: boolean): FoundCode | undefined {
  const units =
    wholeUnitsIn(text.replaceAll('-', ''), isMarked ? 1 : LEAST_CUT) ??
    attempt(text.replace(/-[^-]*$/, ''));
  if (!units?.length) return undefined;
  const row = units.map((unit) => unit.toString().replace('ISCC:', '')).join('-');
  return found(units, row, true);
}

function codeAt(text: string, start: number, isBare: boolean) {
  const all = groupsAt(text, start);
  for (let groups = all; groups.length > 0; groups = groups.slice(0, -1)) {
    const candidate = joined(groups);
    if (isBare && candidate.replaceAll('-', '').length < LEAST_BARE) break;
    const codes = attempt(candidate);
    if (codes) return { code: found(codes, candidate), end: groups.at(-1)!.end };
  }
  // Words in small letters that follow a cut can't be told from its groups, and a bare one must not be a shout.
  const isAlone = isBare || hasLowerCase(all[0]?.word ?? '');
  const doubtful = all.findIndex(({ isSure }, at) => !isSure || (isAlone && at > 0));
  const groups = doubtful < 0 ? all : all.slice(0, doubtful);
  const { end } = groups.at(-1) ?? {};
  if (end === undefined) return undefined;
  const code = beforeCut(joined(groups), /^\s*(?:…|\.{3})/.test(text.slice(all.at(-1)!.end)));
  return code && { code, end };
}

/** A code may come twice, or beside its own units. */
function onlyOne(all: readonly FoundCode[]): FoundCode | undefined {
  const [fullest, ...others] = all.toSorted(
    (a, b) => decompose(b.text).length - decompose(a.text).length,
  );
  const own = fullest ? decompose(fullest.text).map((unit) => parse(unit)) : [];
  const isOwn = ({ mainType, body }: Code) =>
    own.some(
      (one) =>
        one.mainType === mainType && one.body.every((byte, at) => byte === (body[at] ?? byte)),
    );
  if (others.every(({ text }) => decompose(text).every((unit) => isOwn(parse(unit)))))
    return fullest;
  throw invalidCode('The text holds several different codes. Give one of them.');
}

/**
 * The one code in a text: in groups, over several lines, in quotes, in a sentence, or cut off after a whole unit.
 * Undefined if there is none, and then `parse` says what is wrong.
 */
export function findCode(input: string): FoundCode | undefined {
  checkString('text', input);
  const text = input.replace(RECORD, '$1').replace(UNSEEN, '').replace(HYPHENS, '-');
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
