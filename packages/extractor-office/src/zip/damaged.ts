import { IsccError } from '@iscc-kit/codec';

export const damaged = (reason: string, cause?: unknown) =>
  new IsccError('FILE_DAMAGED', `the document is damaged: ${reason}`, { cause });
