/** The files to search among. */
import { statSync, type BigIntStats } from 'node:fs';
import { resolve, sep } from 'node:path';
import { walk, type Found } from '@iscc-kit/batch';
import { isKind, realPath, toFsPath } from '@iscc-kit/batch/paths';
import { invalidArgument, throwIfAborted } from '@iscc-kit/codec/check';
import type { Status } from './coded-file.ts';

export interface Listed extends Found {
  readonly real: string;
  readonly isProtected: boolean;
  /** Absent for what is no regular file. Reading it gives the reason. */
  readonly status?: Status;
}

/** Its texts are made when asked for, as most files' never are. */
class FileStatus implements Status {
  readonly size: number;
  readonly modified: bigint;
  readonly links: number;
  readonly #changed: bigint;
  readonly #device: bigint;
  readonly #number: bigint;

  constructor({ size, mtimeNs, ctimeNs, dev, ino, nlink }: BigIntStats) {
    this.size = Number(size);
    this.modified = mtimeNs;
    this.links = Number(nlink);
    this.#changed = ctimeNs;
    this.#device = dev;
    this.#number = ino;
  }

  get inode(): string | undefined {
    return this.#number ? `${this.#device} ${this.#number}` : undefined;
  }

  get stamp(): string {
    return `${this.size} ${this.modified} ${this.#changed} ${this.#number}`;
  }
}

export function statusOf(path: string): Status | undefined {
  try {
    const stats = statSync(toFsPath(path), { bigint: true });
    return stats.isFile() ? new FileStatus(stats) : undefined;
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
    const [realInside, { length }] = [inside(realRoot), inside(root)];
    for await (const found of walk([root], { exclude })) {
      throwIfAborted(signal);
      // The walk follows no link, so only its root needs resolving.
      const real = found.path === root ? realRoot : realInside + found.path.slice(length);
      if (seen.has(real)) continue;
      seen.add(real);
      const status = statusOf(found.path);
      if (status && status.size < minSize) continue;
      files.push({
        path: found.path,
        error: found.error,
        real,
        status,
        isProtected: kept.length > 0 && (isKept(real) || isKept(resolve(found.path))),
      });
    }
  }
  return files;
}
