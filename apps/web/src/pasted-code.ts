/** A code that the visitor gives, and what it says about the files on the page. */
import {
  compare,
  decompose,
  describeCode,
  describeProblem,
  findCode,
  IsccError,
  isValid,
  parse,
  type Code,
  type FoundCode,
  type UnitComparison,
} from '@iscc-kit/codec';
import { isAlike } from './evidence.ts';

/** A longer text that names a code is a text, unless it is a record. */
const LONGEST_MESSAGE = 500;

/** A broken code is still meant as one, and is no text to identify. */
export function seemsCode(text: string): boolean {
  if (text.length > LONGEST_MESSAGE && !/^\s*\{.*\}\s*$/s.test(text)) return false;
  return (
    /iscc:\s*[a-z2-7]{16}|^\s*(?:iscc:\s*\S*|K[A-Z2-7]{15,}|CC\w{11}-[\w-]*)\s*$/i.test(text) ||
    Boolean(readCode(text).pasted)
  );
}

export interface PastedCode extends Pick<FoundCode, 'edition' | 'isCut'> {
  /** Absent where the units make no whole code. */
  readonly code?: Code | undefined;
  /** At their full length, which a composite may not hold. */
  readonly units: readonly string[];
}

export function readCode(input: string): { pasted?: PastedCode; problem?: string } {
  if (!input.trim()) return {};
  try {
    // Without a code in it, the parser says what is wrong. Chats and tables mark their cut with an ellipsis.
    const bare = input.replace(/(?:…|\.{3})\s*$/, '');
    const { text, edition, isCut } = findCode(input) ?? {
      text: bare,
      edition: parse(bare).edition,
      isCut: false,
    };
    const code = !isCut && isValid(text) ? parse(text) : undefined;
    return { pasted: { code, units: decompose(text), edition, isCut } };
  } catch (error) {
    if (!(error instanceof IsccError)) throw error;
    if (!(error.cause instanceof IsccError)) return { problem: error.reason };
    // The cause has the reason without the text, which the visitor has in front of them.
    const { reason, remedy } = error.cause;
    return { problem: describeProblem({ reason: `This is not a valid ISCC: ${reason}.`, remedy }) };
  }
}

/** For the field, which takes no line break. */
export function onOneLine(text: string): string {
  const code = text.trim().includes('\n') ? readCode(text).pasted?.code : undefined;
  return code?.toString() ?? text.trim().replace(/\s+/g, ' ');
}

export interface CodeMatch {
  readonly words: string;
  readonly reason: string;
  /** Under 0 for the very file, and under 1 for one that may be alike. The least is the best. */
  readonly rank: number;
}

const shareOf = ({ distance = 0, bits }: UnitComparison) => distance / bits;

function matchBy(pair: UnitComparison): CodeMatch {
  const { name } = describeCode(pair.a);
  if (pair.mainType === 'INSTANCE') {
    return {
      words: 'This very file',
      reason: `Its ${name} is equal, so its bytes are.`,
      rank: -1,
    };
  }
  const reason = `Its ${name} differs in ${pair.distance} of ${pair.bits} bits.`;
  return pair.mainType === 'META'
    ? { words: 'Only the title may be alike', reason, rank: 1 + shareOf(pair) }
    : { words: 'May be alike', reason, rank: shareOf(pair) };
}

/** `incomparable` if the two have no unit in common that says anything. */
export function matchOf(
  pasted: readonly string[],
  units: readonly string[],
): CodeMatch | 'unlike' | 'incomparable' {
  try {
    const pairs = compare(pasted, units).units.filter(({ likeness }) => likeness !== 'unknown');
    if (pairs.length === 0) return 'incomparable';
    // As in a verdict, Content-Codes overrule Data-Codes.
    const hasContent = pairs.some(({ mainType }) => mainType === 'CONTENT');
    const matches = pairs
      .filter((pair) => isAlike(pair) && !(hasContent && pair.mainType === 'DATA'))
      .map(matchBy);
    return matches.toSorted((a, b) => a.rank - b.rank)[0] ?? 'unlike';
  } catch (error) {
    if (error instanceof IsccError && error.code === 'NOT_COMPARABLE') return 'incomparable';
    throw error;
  }
}
