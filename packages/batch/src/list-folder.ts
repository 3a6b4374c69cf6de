import { existsSync, type Dirent } from 'node:fs';
import { lstat, readdir } from 'node:fs/promises';
import { IsccError } from '@iscc-kit/codec';
import { decodeName, toFsPath } from './paths.ts';

export interface Listed {
  readonly name: string;
  readonly isFolder: boolean;
  /** A link, a pipe or the like. */
  readonly isSpecial: boolean;
  /** The runtime has replaced bytes of the name, so it leads nowhere or to another file. */
  readonly isGarbled: boolean;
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

/** Deno turns the bytes of a name that aren't UTF-8 into U+FFFD, even where it gives a Buffer. */
const mayBeGarbled = (name: string) => 'deno' in process.versions && name.includes('\ufffd');

export const garbledName = (path: string) =>
  new IsccError('UNSUPPORTED', "Deno can't open a name that isn't UTF-8.", {
    subject: path,
    remedy: 'Rename it, or use Node',
  });

/** Without surrogates, the order of strings is that of their bytes. */
function inByteOrder(listed: Listed[]): Listed[] {
  if (!listed.some(({ name }) => /[\ud800-\udfff]/.test(name)))
    return listed.sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
  return listed
    .map((one) => ({ one, bytes: Buffer.from(toFsPath(one.name)) }))
    .sort((a, b) => Buffer.compare(a.bytes, b.bytes))
    .map(({ one }) => one);
}

/** What is in `inside`, which ends in a separator, in the byte order of their names. */
export async function listFolder(inside: string): Promise<Listed[]> {
  const listed = [];
  const suspects = new Set<string>();
  for (const { name, kind: stated } of await namesIn(inside)) {
    // Windows lists a file in the cloud as a link, and some file systems state no type.
    const kind =
      stated && isPlain(stated)
        ? stated
        : await lstat(toFsPath(inside + name), { bigint: true }).catch(() => UNKNOWN);
    const isGarbled = mayBeGarbled(name) && (suspects.has(name) || !existsSync(inside + name));
    if (mayBeGarbled(name)) suspects.add(name);
    listed.push({ name, isFolder: kind.isDirectory(), isSpecial: !isPlain(kind), isGarbled });
  }
  return inByteOrder(listed);
}
