import { IsccError, type ErrorCode } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';

/** By SQLite's primary result code. */
const REASONS: Record<number, [ErrorCode, string]> = {
  5: ['FILE_UNWRITABLE', 'Another process has kept the catalog locked for too long.'],
  8: ['FILE_UNWRITABLE', "The catalog or its folder can't be written to."],
  10: [
    'FILE_UNWRITABLE',
    'Reading or writing the catalog failed; the disk may be full. What was added before is safe.',
  ],
  11: ['FILE_DAMAGED', 'The catalog is damaged.'],
  13: ['FILE_UNWRITABLE', 'The disk is full. What was added before is safe.'],
  14: [
    'FILE_UNWRITABLE',
    "The catalog can't be opened. See that its folder is there and may be written to.",
  ],
  26: ['FILE_DAMAGED', 'The catalog is damaged.'],
};

/** Runs database work, and names the catalog in its errors. */
export function guarded<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    const { errcode = 0 } = cause as { errcode?: number };
    const [code, message] =
      cause instanceof IsccError
        ? [cause.code, cause.message]
        : (REASONS[errcode & 0xff] ?? [
            'FILE_UNREADABLE',
            `The catalog can't be used: ${messageOf(cause)}`,
          ]);
    throw new IsccError(code, `${path}: ${message}`, { cause });
  }
}
