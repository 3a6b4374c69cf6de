/** Whether files are still where the catalog has them. Each folder is listed once. */
import { readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { decodeName, isKind, toFsPath } from '@iscc-kit/batch/internal/paths';
import type { Gone } from './rules.ts';
import { stampOf } from './stamp.ts';

export class Whereabouts {
  /** Undefined for a folder that can't be listed. */
  readonly #names = new Map<string, Set<string> | undefined>();

  #namesIn(folder: string): Set<string> | undefined {
    if (!this.#names.has(folder)) {
      try {
        const names = readdirSync(toFsPath(folder), { encoding: 'buffer' });
        this.#names.set(folder, new Set(names.map((name) => decodeName(Buffer.from(name)))));
      } catch {
        this.#names.set(folder, undefined);
      }
    }
    return this.#names.get(folder);
  }

  /** Where case doesn't count, a file still opens by the name that it had before a change of case. Only its folder tells. */
  #isSpeltSo(path: string): boolean {
    const folder = dirname(path);
    return (
      folder === path ||
      (this.#namesIn(folder)?.has(basename(path)) !== false && this.#isSpeltSo(folder))
    );
  }

  /** A file that can't be reached may still be there. */
  isGone(path: string): boolean {
    const stamp = stampOf(path);
    return stamp === 'gone' || (stamp !== 'unknown' && !this.#isSpeltSo(path));
  }

  /** For a file that is gone. */
  folderOf(path: string): Pick<Gone, 'folder' | 'folderIs'> {
    let folder = dirname(path);
    if (isKind(folder, 'isDirectory'))
      return { folder, folderIs: this.#namesIn(folder)?.size ? 'in use' : 'empty' };
    while (folder !== dirname(folder) && !isKind(dirname(folder), 'isDirectory'))
      folder = dirname(folder);
    return { folder, folderIs: 'missing' };
  }
}
