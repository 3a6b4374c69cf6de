/** The files to search among. */
import { statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { walk, type Found } from '@iscc-kit/batch';
import { isKind, realPath, toFsPath } from '@iscc-kit/batch/paths';
import { invalidArgument, throwIfAborted } from '@iscc-kit/codec/check';

export interface Status {
  readonly size: number;
  readonly modified: bigint;
  /** Equal for all the names of one file. Undefined where the file system doesn't say. */
  readonly inode?: string;
  readonly links: number;
  /** Changes with any write, also one that puts the modification time back. */
  readonly stamp: string;
}

export interface Listed extends Found {
  readonly real: string;
  readonly isProtected: boolean;
  /** Absent for what is no regular file. Reading it gives the reason. */
  readonly status?: Status;
}

export function statusOf(path: string): Status | undefined {
  try {
    const stats = statSync(toFsPath(path), { bigint: true });
    if (!stats.isFile()) return undefined;
    const { size, mtimeNs, ctimeNs, dev, ino, nlink } = stats;
    const stamp = `${size} ${mtimeNs} ${ctimeNs} ${ino}`;
    return {
      size: Number(size),
      modified: mtimeNs,
      inode: ino ? `${dev} ${ino}` : undefined,
      links: Number(nlink),
      stamp,
    };
  } catch {
    return undefined;
  }
}

interface Terms {
  readonly keep: readonly string[];
  readonly exclude: readonly string[];
  readonly skip: readonly string[];
  readonly minSize: number;
  readonly signal?: AbortSignal;
}

const inside = (folder: string) => (folder.endsWith(sep) ? folder : folder + sep);

/** A file that two of the paths lead to is one file. As its own duplicate, someone might delete it. */
export async function listFiles(paths: readonly string[], terms: Terms): Promise<Listed[]> {
  const { keep, exclude, minSize, signal } = terms;
  // A misspelt folder would protect nothing.
  for (const folder of keep)
    if (!isKind(folder, 'isDirectory')) throw invalidArgument('keep', 'folders that exist', folder);
  // A link in such a folder leads out of it, and what is named through the link is protected all the same.
  const kept = keep.flatMap((folder) => [realPath(folder), resolve(folder)].map(inside));
  const isKept = (path: string) => kept.some((folder) => path.startsWith(folder));
  const seen = new Set(terms.skip.map(realPath));
  const files: Listed[] = [];
  for (const root of [...paths, ...keep]) {
    const realRoot = realPath(root);
    for await (const found of walk([root], { exclude })) {
      throwIfAborted(signal);
      // The walk follows no link, so only its root needs resolving.
      const real =
        found.path === root ? realRoot : inside(realRoot) + found.path.slice(inside(root).length);
      if (seen.has(real)) continue;
      seen.add(real);
      const status = statusOf(found.path);
      if (status && status.size < minSize) continue;
      files.push({
        ...found,
        real,
        status,
        isProtected: isKept(real) || isKept(resolve(found.path)),
      });
    }
  }
  return files;
}
