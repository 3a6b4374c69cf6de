import { readdir } from 'node:fs/promises';
import { decodeName, toFsPath, insideOf } from '@iscc-kit/batch/internal/paths';

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
  readonly isLink: boolean;
}

/** One spelling for a name, since many disks ignore case and Unicode's forms. */
export const folded = (name: string) => name.normalize().toLowerCase();

/** All that a folder holds, also what a walk leaves out. One that can't be listed is empty; the walk reports it. */
export async function entriesOf(folder: string): Promise<FolderEntry[]> {
  const options = { withFileTypes: true, encoding: 'buffer' } as const;
  const entries = await readdir(toFsPath(insideOf(folder)), options).catch(() => []);
  return entries.map((entry) => ({
    name: decodeName(Buffer.from(entry.name)),
    isFolder: entry.isDirectory(),
    isLink: entry.isSymbolicLink(),
  }));
}
