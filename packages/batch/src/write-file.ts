import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { unwritable } from './file-errors.ts';
import { decodeName, toFsPath, insideOf } from './paths.ts';

type Content = string | Uint8Array;

/** Where a symbolic link leads, even if nothing is there yet. */
export function followLinks(path: string): string {
  if (!fs.lstatSync(toFsPath(path), { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const target = decodeName(fs.readlinkSync(toFsPath(path), 'buffer'));
  // `join` would shorten `..`, which is wrong behind a linked folder.
  return followLinks(isAbsolute(target) ? target : insideOf(dirname(path)) + target);
}

const NO_MODES = /^E(?:PERM|ACCES|NOTSUP|OPNOTSUPP|NOSYS|INVAL)$/;

/** Gives a new file the owner and the mode of an old one. */
export function copyAccess(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // We aren't in the file's group, or the file system has no owners.
  }
  try {
    fs.fchmodSync(descriptor, mode);
  } catch (error) {
    // FAT and exFAT have no modes.
    if (!NO_MODES.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}

function replace(path: string, content: Content, old: fs.Stats | undefined): void {
  // A rename asks only the folder, and would get past a file's write protection.
  if (old) fs.accessSync(toFsPath(path), fs.constants.W_OK);
  const temporary = toFsPath(`${insideOf(dirname(path))}.iscc-${randomUUID()}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx', old ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(descriptor, content);
      if (old) copyAccess(descriptor, old);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, toFsPath(path));
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/**
 * Whatever happens, the file has its old content or all of the new. Its mode is kept, and so is a
 * symbolic link to it. A pipe or a device is written to, not replaced.
 */
export function writeFileAtomically(path: string, content: Content): void {
  try {
    const old = fs.statSync(toFsPath(path), { throwIfNoEntry: false });
    if (old && !old.isFile()) return fs.writeFileSync(toFsPath(path), content);
    replace(followLinks(path), content, old);
  } catch (cause) {
    throw unwritable(path, cause);
  }
}
