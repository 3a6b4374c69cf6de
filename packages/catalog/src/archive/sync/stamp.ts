import { statSync } from 'node:fs';
import { toFsPath } from '@iscc-kit/batch/internal/paths';
import type { Stamp } from './rules.ts';

/** `gone` only where the system says so. A file that can't be reached may still be there. */
export function stampOf(path: string): Stamp {
  try {
    const stats = statSync(toFsPath(path), { bigint: true });
    return stats.isDirectory()
      ? 'gone'
      : { size: Number(stats.size), modified: String(stats.mtimeNs) };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === 'ENOENT' || code === 'ENOTDIR' ? 'gone' : 'unknown';
  }
}

/** 0 for a file that can't be reached. */
export function sizeOf({ path }: { readonly path: string }): number {
  const stamp = stampOf(path);
  return typeof stamp === 'string' ? 0 : stamp.size;
}
