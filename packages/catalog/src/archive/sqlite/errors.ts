import { IsccError, type ErrorCode } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { resultCodeOf } from '../../common/sqlite-codes.ts';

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

const SQLITE_READONLY = 8;
const SQLITE_CANTOPEN = 14;
const SQLITE_IOERR_DELETE = 2570;

/** Whether the file may not be written to, or its journal may not be made or deleted. */
export function isReadOnly({ cause = {} }: IsccError): boolean {
  const { errcode } = cause as { errcode?: number };
  return (
    [SQLITE_READONLY, SQLITE_CANTOPEN].includes(resultCodeOf(cause)) ||
    errcode === SQLITE_IOERR_DELETE
  );
}

/** Runs database work, and names the catalog in its errors. */
export function guarded<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof IsccError) throw IsccError.from(cause, { subject: path, cause });
    const [code, reason] = REASONS[resultCodeOf(cause)] ?? [
      'FILE_UNREADABLE',
      `The catalog can't be used: ${messageOf(cause)}`,
    ];
    throw new IsccError(code, reason, { subject: path, cause });
  }
}
