/** The cache's file. It is only ever removed if it is known to be ours. */
import { closeSync, openSync, readSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, sep } from 'node:path';

/** "ISCD" in ASCII. */
export const APPLICATION_ID = 0x49534344;
const APPLICATION_ID_OFFSET = 68;
const OWN_NAME = join('iscc-kit', 'dupes.sqlite');

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** The cache that `iscc dupes` uses. Undefined for a user who has no home. */
export function defaultCacheFile(): string | undefined {
  try {
    const folder = cacheFolder();
    return isAbsolute(folder) ? join(folder, OWN_NAME) : undefined;
  } catch {
    return undefined;
  }
}

function hasOurId(file: string): boolean {
  const [descriptor, id] = [openSync(file, 'r'), Buffer.alloc(4)];
  try {
    readSync(descriptor, id, 0, id.length, APPLICATION_ID_OFFSET);
  } finally {
    closeSync(descriptor);
  }
  return id.readUInt32BE() === APPLICATION_ID;
}

/** Removes a file that SQLite can't read, if its name or what is left of its header shows it to be a cache. */
export function removeCorrupt(file: string): boolean {
  try {
    if (!file.endsWith(sep + OWN_NAME) && !hasOurId(file)) return false;
    for (const path of [`${file}-journal`, file]) rmSync(path, { force: true });
    return true;
  } catch {
    return false;
  }
}
