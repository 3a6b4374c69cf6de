import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';

export const cutOff = () => new IsccError('FILE_DAMAGED', 'The archive is cut off.');

/** For what a library throws as it parses. */
export const damaged = (cause: unknown) =>
  cause instanceof IsccError
    ? cause
    : new IsccError('FILE_DAMAGED', `The archive is damaged (${messageOf(cause)}).`, { cause });
