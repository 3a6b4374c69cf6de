import { IsccError } from '@iscc-kit/codec';

type Details = ConstructorParameters<typeof IsccError>[2];

/** `finding` is a clause, without a full stop. */
export const damaged = (finding: string, details?: Details) =>
  new IsccError('FILE_DAMAGED', `The file is damaged: ${finding}.`, details);
