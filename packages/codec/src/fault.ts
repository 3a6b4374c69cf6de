import { IsccError } from './error.ts';

/** The error of a reader. `parse` puts the text that was read in front of the reason. */
export const invalidCode = (reason: string) => new IsccError('INVALID_CODE', reason);

export const cutOff = (reason: string) =>
  new IsccError('INVALID_CODE', reason, { remedy: 'Copy it again, to its end' });

/** A stretch of the text that the user gave, which remembers its place for error messages. */
export interface Span {
  readonly text: string;
  readonly start: number;
}

export function splitAtHyphens({ text, start }: Span): Span[] {
  return [...text.matchAll(/[^-]+/g)].map((match) => ({
    text: match[0],
    start: start + match.index,
  }));
}

/** Throws at the first character that `foreign` matches. */
export function checkAlphabet({ text, start }: Span, foreign: RegExp, alphabet: string): void {
  const match = foreign.exec(text);
  if (!match) return;
  const codePoint = text.codePointAt(match.index) ?? 0;
  const shown =
    codePoint >= 0x20 && codePoint < 0x7f
      ? `"${match[0]}"`
      : `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
  throw invalidCode(`${shown} at position ${start + match.index + 1} is not in ${alphabet}`);
}

/** A text for a message: short, and with nothing that a terminal would act on. */
export function quote(text: string): string {
  const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text.length > 90 ? `${text.slice(0, 90)}...` : text).replace(
    /[^ -~]/g,
    escape,
  );
}

/**
 * Runs a reader, and puts `context` in front of its reason for refusing. As a function, the context
 * costs nothing unless it is needed.
 */
export function withContext<T>(context: string | (() => string), read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof IsccError)) throw error;
    const front = typeof context === 'string' ? context : context();
    throw IsccError.from(error, { reason: `${front}: ${error.reason}`, cause: error });
  }
}
