import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** Undefined for a user who has no home. */
export function cacheFile(): string | undefined {
  try {
    const folder = cacheFolder();
    return isAbsolute(folder) ? join(folder, 'iscc-kit', 'dupes.sqlite') : undefined;
  } catch {
    return undefined;
  }
}
