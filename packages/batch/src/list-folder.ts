import type { Dirent } from 'node:fs';
import { lstat, readdir } from 'node:fs/promises';
import { decodeName, toFsPath } from './paths.ts';

export interface Listed {
  readonly name: string;
  readonly isFolder: boolean;
}

type Kind = Pick<Dirent, 'isFile' | 'isDirectory'>;

/** Names as text are quickest and come with their types, but they lose bytes that aren't UTF-8. */
async function namesIn(inside: string): Promise<{ name: string; kind?: Kind }[]> {
  const folder = toFsPath(inside);
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => undefined);
  if (entries?.every(({ name }) => !name.includes('\ufffd'))) {
    return entries.map((entry) => ({ name: entry.name, kind: entry }));
  }
  const names = await readdir(folder, { encoding: 'buffer' });
  return names.map((name) => ({ name: decodeName(Buffer.from(name)) }));
}

/** One that can't be looked at passes for a file, so that opening it gives the reason. */
const UNKNOWN: Kind = { isFile: () => true, isDirectory: () => false };

const isPlain = (kind: Kind) => kind.isFile() || kind.isDirectory();

/** The files and folders in `inside`, which ends in a separator, in the byte order of their names. */
export async function listFolder(inside: string): Promise<Listed[]> {
  const listed = [];
  for (const { name, kind: stated } of await namesIn(inside)) {
    // Windows lists a file in the cloud as a link, and some file systems state no type.
    const kind =
      stated && isPlain(stated)
        ? stated
        : await lstat(toFsPath(inside + name), { bigint: true }).catch(() => UNKNOWN);
    const bytes = Buffer.from(toFsPath(name));
    if (isPlain(kind)) listed.push({ name, isFolder: kind.isDirectory(), bytes });
  }
  return listed.sort((a, b) => Buffer.compare(a.bytes, b.bytes));
}
