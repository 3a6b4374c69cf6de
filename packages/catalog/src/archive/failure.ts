/** Between an error and the item that records it. */
import { IsccError, type ErrorFields } from '@iscc-kit/codec';
import type { Failure } from './entry.ts';

export const failureOf = (
  { path, edition }: Pick<Failure, 'path' | 'edition'>,
  error: IsccError,
): Failure => ({
  path,
  edition,
  error: IsccError.from(error).toJSON(),
});

/** A failure's error with all its fields. One that was stored with only a message has its path in front of that. */
export function errorOf({ path, error }: Pick<Failure, 'path' | 'error'>): IsccError {
  const isPrefixed = error.reason === undefined && error.message.startsWith(`${path}: `);
  const fields = isPrefixed ? { subject: path, reason: error.message.slice(path.length + 2) } : {};
  return IsccError.from(error as ErrorFields, fields);
}
