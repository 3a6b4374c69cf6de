/** An argument that is a file or a code. */
import { existsSync } from 'node:fs';
import { toFsPath } from '@iscc-kit/batch/internal/paths';
import { findCode, IsccError, parse, type FoundCode } from '@iscc-kit/codec';
import { STDIN } from './arguments.ts';
import { inform } from './terminal.ts';

const isThere = (argument: string) => argument === STDIN || existsSync(toFsPath(argument));

/** Throws the parser's reason if there is none. */
function codeOf(text: string): FoundCode {
  const code = findCode(text) ?? { text, edition: parse(text).edition, isCut: false };
  if (code.isCut) inform('The code is cut off, so only its whole units count.');
  return code;
}

/** The code, or undefined for a file. A file that is there wins over a code of the same spelling. */
export function codeIn(argument: string): FoundCode | undefined {
  // A path or a URL may have a code in it. A line of output starts with its code, or is a record.
  const isPath = /[/\\]|\.\w{1,5}$/.test(argument) && !/^\s*(?:iscc:|\{")/i.test(argument);
  if (isPath || isThere(argument)) return undefined;
  try {
    return codeOf(argument);
  } catch (cause) {
    if (!(cause instanceof IsccError) || /iscc:/i.test(argument)) throw cause;
    // No code has these, so it was meant as a path, and opening it gives the better error.
    if (/[./\\]/.test(argument)) return undefined;
    const message = `There is no such file, and ${cause.message}`;
    throw new IsccError('INVALID_CODE', message, { cause });
  }
}

const isWhole = (text: string) => findCode(text)?.isCut === false;

/** A code in groups comes as several arguments when it is pasted without quotes. */
export function joinGroups(words: readonly string[]): string[] {
  const subjects: string[] = [];
  for (const word of words) {
    const last = subjects.at(-1) ?? '';
    const isOpen =
      /^(?:[Ii][Ss][Cc][Cc]:[\w -]*|[A-Z2-7][A-Z2-7 -]+)$/.test(last) &&
      !isThere(last) &&
      !isWhole(last);
    const isGroup =
      /^[\w-]+\.?$/.test(word) && !isThere(word) && (last.endsWith(':') || !isWhole(word));
    if (isOpen && isGroup) subjects[subjects.length - 1] = `${last} ${word}`;
    else subjects.push(word);
  }
  return subjects;
}
