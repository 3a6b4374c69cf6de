/** The ways in which an image fails, or gets less than a sure code. */
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import type { Warning } from '@iscc-kit/registry';

/** A decoder's complaint as a clause. */
export const firstLine = (error: unknown): string =>
  messageOf(error)
    .trim()
    .replace(/\.?(?:\n.*)?$/s, '');

export const cutOff = () => new IsccError('FILE_DAMAGED', 'The image is cut off.');

export function damaged(cause: unknown): never {
  if (cause instanceof IsccError) throw cause;
  const message = `The image is damaged or cut off: ${firstLine(cause)}.`;
  throw new IsccError('FILE_DAMAGED', message, { cause });
}

/** For a sound file that uses something which no decoder here has. */
export function unsupported(cause: unknown): never {
  const message = `The image can't be decoded: ${firstLine(cause)}. Save it as PNG or JPEG.`;
  throw new IsccError('UNSUPPORTED', message, { cause });
}

export const flawed = (complaint: unknown): Warning => ({
  code: 'CONTENT_UNCERTAIN',
  message: `The image has a flaw, so some pixels may be wrong: ${firstLine(complaint)}.`,
});

export const skipped = (part: string, cause: unknown): Warning => ({
  code: 'METADATA_SKIPPED',
  message: `The image's ${part} was skipped: ${firstLine(cause)}.`,
});
