import { messageOf } from '@iscc-kit/codec/check';

/** The driver's `all` and `iterate` give no code, only SQLite's fixed words for it. */
const BY_MESSAGE: Partial<Record<string, number>> = {
  'database is locked': 5,
  'attempt to write a readonly database': 8,
  'disk I/O error': 10,
  'database disk image is malformed': 11,
  'database or disk is full': 13,
  'file is not a database': 26,
};

export function resultCodeOf(error: unknown): number {
  const { errcode = BY_MESSAGE[messageOf(error)] ?? 0 } = error as { errcode?: number };
  return errcode & 0xff;
}
