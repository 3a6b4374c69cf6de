import { IsccError } from '@iscc-kit/codec';

export const damaged = (reason: string, cause?: unknown) =>
  new IsccError('FILE_DAMAGED', `The document is damaged: ${reason.replace(/\.$/, '')}.`, {
    cause,
  });
