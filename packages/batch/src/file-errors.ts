/** What the file system refuses, as errors that name the path. */
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';

export function unreadable(path: string, what: 'file' | 'folder', cause: unknown): IsccError {
  const message = `${path}: The ${what} can't be read: ${messageOf(cause)}`;
  return new IsccError('FILE_UNREADABLE', message, { cause });
}

/** Node's message ends in the call and its path, which may be that of a temporary file. */
export function unwritable(path: string, cause: unknown): IsccError {
  const reason = messageOf(cause).replace(/, \w+ '.*$/s, '');
  return new IsccError('FILE_UNWRITABLE', `${path}: It can't be written: ${reason}`, { cause });
}
