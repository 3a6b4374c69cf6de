/** Damage in one object, which need not cost the file. The message is a clause. */
export class Flaw extends Error {}

/** What a lost disk block or an unfinished download leaves. To a PDF reader it is whitespace. */
export const WIPED = '\0'.repeat(64);
export const wiped = () => new Flaw('a stretch of it is wiped with zeros');

/** The flaw that `check` finds, if any. */
export function flawIn(check: () => void): string | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof Flaw) return error.message;
    throw error;
  }
}
