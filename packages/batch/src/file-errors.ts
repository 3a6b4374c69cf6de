/** What the file system refuses, as errors that name the path. */
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';

export function unreadable(path: string, what: 'file' | 'folder', cause: unknown): IsccError {
  const reason = `The ${what} can't be read: ${messageOf(cause)}`;
  return new IsccError('FILE_UNREADABLE', reason, { subject: path, cause });
}

/** Node's message ends in the call and its path, which may be that of a temporary file. */
export function unwritable(path: string, cause: unknown): IsccError {
  const reason = `It can't be written: ${messageOf(cause).replace(/, \w+ '.*$/s, '')}`;
  return new IsccError('FILE_UNWRITABLE', reason, { subject: path, cause });
}
