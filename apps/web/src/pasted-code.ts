/** A code that the visitor gives, and what it says about the files on the page. */
import {
  compare,
  decompose,
  describeCode,
  IsccError,
  isValid,
  parse,
  type Code,
  type UnitComparison,
} from '@iscc-kit/codec';
import { describeProblem } from '@iscc-kit/codec';
import { isAlike } from './evidence.ts';

/** A broken code is still meant as one, and is no text to identify. */
export const seemsCode = (text: string) =>
  isValid(text) ||
  /^(?:iscc:\s*\S*|K[A-Z2-7]{15,}|CC\w{11}-[\w-]*)$/.test(text.trim().replace(/^iscc:/i, 'iscc:'));

export interface PastedCode {
  readonly code: Code;
  /** At their full length, which a composite may not hold. */
  readonly units: readonly string[];
}

export function readCode(text: string): { pasted?: PastedCode; problem?: string } {
  if (!text.trim()) return {};
  try {
    // Chats and tables mark their cut with an ellipsis.
    const bare = text.replace(/(?:…|\.{3})\s*$/, '');
    return { pasted: { code: parse(bare), units: decompose(bare) } };
  } catch (error) {
    if (!(error instanceof IsccError)) throw error;
    // The cause has the reason without the text, which the visitor has in front of them.
    const { reason, remedy } = error.cause instanceof IsccError ? error.cause : error;
    return { problem: describeProblem({ reason: `This is not a valid ISCC: ${reason}.`, remedy }) };
  }
}

export interface CodeMatch {
  readonly words: string;
  readonly reason: string;
  /** Under 1 for a file that may be alike. The least is the best. */
  readonly rank: number;
}

const shareOf = ({ distance = 0, bits }: UnitComparison) => distance / bits;

function matchBy(pair: UnitComparison): CodeMatch {
  const { name } = describeCode(pair.a);
  if (pair.mainType === 'INSTANCE') {
    return {
      words: 'May be alike',
      reason: `Its ${name} is equal, as that of an exact copy is.`,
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
    const matches = pairs.filter(isAlike).map(matchBy);
    return matches.toSorted((a, b) => a.rank - b.rank)[0] ?? 'unlike';
  } catch (error) {
    if (error instanceof IsccError && error.code === 'NOT_COMPARABLE') return 'incomparable';
    throw error;
  }
}
