import type { Pool } from '@iscc-kit/batch';
import type { Duplicates, ReadSettings } from '@iscc-kit/catalog';

export async function writeReport(
  _path: string,
  _found: Duplicates & { failures: { path: string; message: string }[] },
  _pool: Pool,
  _reading: ReadSettings,
): Promise<void> {
  throw new Error('to be written');
}
