/** Files that are no works: a walk leaves them out. */
import { open } from 'node:fs/promises';
import { IGNORE_FILE } from './ignore-rules.ts';
import { SIDECAR_SUFFIX, toFsPath } from './paths.ts';

/** What `writeFileAtomically` leaves if it is killed. */
const TEMPORARY = /^\.iscc-[\da-f-]{36}\.tmp$/;
const APPLE_DOUBLE = 0x0005_1607;

/** On disks of other systems, macOS keeps a file's attributes in `._name`. */
async function isAppleDouble(path: string): Promise<boolean> {
  const file = await open(toFsPath(path));
  try {
    const { buffer } = await file.read(Buffer.alloc(4), 0, 4, 0);
    return buffer.readUInt32BE() === APPLE_DOUBLE;
  } finally {
    await file.close();
  }
}

/** One that can't be opened isn't, so that reading it gives the reason. */
export async function isByProduct(name: string, path: string): Promise<boolean> {
  if (name === IGNORE_FILE || name.endsWith(SIDECAR_SUFFIX) || TEMPORARY.test(name)) return true;
  return name.startsWith('._') && isAppleDouble(path).catch(() => false);
}
