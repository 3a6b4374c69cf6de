/** An argument that is a file or a code. */
import { existsSync } from 'node:fs';
import { toFsPath } from '@iscc-kit/batch/internal/paths';
import { IsccError, parse, type Code } from '@iscc-kit/codec';
import { STDIN } from './arguments.ts';

/** The code, or undefined for a file. A file that is there wins over a code of the same spelling. */
export function codeIn(argument: string): Code | undefined {
  if (argument === STDIN || existsSync(toFsPath(argument))) return undefined;
  try {
    return parse(argument);
  } catch (cause) {
    if (!(cause instanceof IsccError) || /^\s*iscc:/i.test(argument)) throw cause;
    // No code has these, so it was meant as a path, and opening it gives the better error.
    if (/[./\\]/.test(argument)) return undefined;
    const message = `There is no such file, and ${cause.message}`;
    throw new IsccError('INVALID_CODE', message, { cause });
  }
}

/** `ISCC: KEC…` comes as two arguments when it is pasted without quotes. */
export function joinPrefixes(words: readonly string[]): string[] {
  const isPrefix = (word = '') => /^iscc:$/i.test(word);
  return words.flatMap((word, at) => {
    if (isPrefix(words[at - 1])) return [];
    return isPrefix(word) ? word + (words[at + 1] ?? '') : word;
  });
}
