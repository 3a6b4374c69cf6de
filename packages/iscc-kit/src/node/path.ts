/** What a path or file URL names. */
import { realpathSync, statSync, type BigIntStats } from 'node:fs';
import { basename } from 'node:path';
import { unescape } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import { IsccError } from '@iscc-kit/codec';
import { invalidArgument } from '@iscc-kit/codec/check';
import { splitsOf } from '../parts/path.ts';
import { unreadable } from '../source/store.ts';

/** A URL can spell a name that isn't UTF-8, and a string can't. */
export function toPath(path: string | URL): string | Buffer {
  if (typeof path === 'string') return path;
  if (path.protocol !== 'file:')
    throw invalidArgument('source', 'a file, http or https URL', path.href);
  try {
    // Bun's fileURLToPath replaces such bytes, where this throws.
    decodeURIComponent(path.pathname);
    return fileURLToPath(path.href);
  } catch (error) {
    if (path.host) throw unreadable(error);
    // Deno would replace the bytes, and open another file or none.
    if ('deno' in process.versions) {
      const message = "Deno can't open a name that isn't UTF-8. Rename it, or use Node.";
      throw new IsccError('UNSUPPORTED', message);
    }
    const decoded = path.pathname.split('%').map((part, index) => {
      return index === 0
        ? part
        : String.fromCharCode(parseInt(part.slice(0, 2), 16)) + part.slice(2);
    });
    return Buffer.from(decoded.join(''), 'latin1');
  }
}

/** What a shell's `<(…)` gives, and the like. "63" is no name for a work. */
const DESCRIPTOR = /^\/(?:dev\/stdin|(?:dev|proc\/\w+)\/fd\/\d+)$/;

export function fileName(source: string | URL): string | undefined {
  const path = toPath(source).toString();
  return DESCRIPTOR.test(path) ? undefined : basename(path);
}

function isFile(path: string | URL): boolean {
  try {
    return statSync(toPath(path), { bigint: true }).isFile();
  } catch {
    return false;
  }
}

export function splitPath(source: string | URL) {
  const isUrl = typeof source !== 'string';
  for (const { file, part } of splitsOf(isUrl ? source.href.replaceAll('%21', '!') : source)) {
    const found = isUrl ? { file: new URL(file), part: unescape(part) } : { file, part };
    // A real file under that very path wins.
    if (isFile(found.file)) return isFile(source) ? undefined : found;
  }
  return undefined;
}

export const areSame = (a: BigIntStats, b: BigIntStats) =>
  a.size === b.size && a.mtimeNs === b.mtimeNs;

/**
 * For another program, to which a name such as /dev/stdin would mean another file. Undefined if the path no
 * longer leads to the file that was `opened`, as after a change of the working folder.
 */
export function realPathOf(path: string | Buffer, opened: BigIntStats): string | undefined {
  try {
    const real = typeof path === 'string' ? realpathSync.native(path) : undefined;
    return real && areSame(opened, statSync(real, { bigint: true })) ? real : undefined;
  } catch {
    return undefined;
  }
}
