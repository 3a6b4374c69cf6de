/** A new file gets its name only once it is whole, checked and on disk. */
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { unreadable, unwritable } from '@iscc-kit/batch/internal/file-errors';
import { insideOf, toFsPath } from '@iscc-kit/batch/internal/paths';
import { copyAccess, followLinks } from '@iscc-kit/batch/internal/write-file';
import { IsccError } from '@iscc-kit/codec';
import { checkBoolean, checkString } from '@iscc-kit/codec/check';
import type { IsccRecord } from 'iscc-kit';
import { cannot, type Original, type Piece } from './format.ts';

export interface Target {
  /** The path of the copy. Nothing may be there yet. */
  output?: string | undefined;
  /** Replace the file itself, in one step. */
  inPlace?: boolean | undefined;
}

const BLOCK = 2 ** 20;

export function checkTarget({ output, inPlace = false }: Target): void {
  checkBoolean('inPlace', inPlace);
  if (output !== undefined) checkString('output', output);
  if (inPlace === (output !== undefined))
    throw new IsccError('INVALID_ARGUMENT', 'Give either an output or inPlace.');
}

const isTaken = (path: string) =>
  fs.lstatSync(toFsPath(path), { throwIfNoEntry: false }) !== undefined;

const taken = (path: string) =>
  new IsccError('FILE_UNWRITABLE', 'It is there already, and is left as it is.', { subject: path });

function originalOf(handle: FileHandle, size: number): Original {
  return {
    size,
    async read(offset, wanted) {
      const bytes = Buffer.alloc(Math.max(0, Math.min(wanted, size - offset)));
      const { bytesRead } = await handle.read(bytes, 0, bytes.length, offset);
      if (bytesRead < bytes.length) throw changed();
      return bytes;
    },
  };
}

const changed = () =>
  new IsccError('FILE_CHANGED', 'It has changed meanwhile, so nothing was written.');

async function* bytesOf(pieces: readonly Piece[], file: Original) {
  for (const piece of pieces) {
    if (piece instanceof Uint8Array) yield piece;
    else
      for (let at = piece.start; at < piece.end; at += BLOCK)
        yield file.read(at, Math.min(BLOCK, piece.end - at));
  }
}

/** A link fails if the name is taken, which a rename doesn't. FAT has no links. */
function giveFreeName(from: string, to: string): void {
  try {
    fs.linkSync(toFsPath(from), toFsPath(to));
  } catch {
    if (isTaken(to)) throw taken(to);
    fs.renameSync(toFsPath(from), toFsPath(to));
  }
}

async function openOriginal(path: string): Promise<[FileHandle, fs.Stats]> {
  try {
    const stats = fs.statSync(toFsPath(path), { throwIfNoEntry: false });
    if (!stats) throw new IsccError('FILE_NOT_FOUND', 'There is no such file.');
    if (!stats.isFile()) throw cannot('it is no plain file');
    return [await open(toFsPath(path)), stats];
  } catch (cause) {
    throw cause instanceof IsccError ? cause : unreadable(path, 'file', cause);
  }
}

/** `make` is lent the original, and a function that saves pieces under a temporary path. If it throws, nothing is left. */
export async function saveChecked(
  path: string,
  { output }: Target,
  make: (
    file: Original,
    save: (pieces: readonly Piece[]) => Promise<string>,
  ) => Promise<IsccRecord>,
): Promise<{ output: string; record: IsccRecord }> {
  const [handle, stats] = await openOriginal(path);
  const file = originalOf(handle, stats.size);
  const target = output ?? followLinks(path);
  const temporary = `${insideOf(dirname(target))}.iscc-${randomUUID()}.tmp`;
  const cleanUp = () => fs.rmSync(toFsPath(temporary), { force: true });

  async function save(pieces: readonly Piece[]): Promise<string> {
    // A copy is no more open to others than its original.
    const written = await open(toFsPath(temporary), 'wx', stats.mode | 0o200);
    try {
      for await (const bytes of bytesOf(pieces, file)) await written.writeFile(bytes);
      if (output === undefined) copyAccess(written.fd, stats);
      await written.sync();
    } finally {
      await written.close();
    }
    return temporary;
  }

  process.once('exit', cleanUp);
  try {
    if (output !== undefined && isTaken(output)) throw taken(output);
    // A rename asks only the folder, and would get past a file's write protection.
    if (output === undefined) fs.accessSync(toFsPath(target), fs.constants.W_OK);
    const record = await make(file, save);
    const now = fs.statSync(toFsPath(path));
    if (now.ino !== stats.ino || now.mtimeMs !== stats.mtimeMs || now.size !== stats.size)
      throw changed();
    // Windows replaces no file that is open.
    await handle.close();
    if (output === undefined) fs.renameSync(toFsPath(temporary), toFsPath(target));
    else giveFreeName(temporary, output);
    return { output: output ?? path, record };
  } catch (cause) {
    throw cause instanceof IsccError ? cause : unwritable(target, cause);
  } finally {
    await handle.close();
    cleanUp();
    process.off('exit', cleanUp);
  }
}
