/**
 * File names are bytes, and not all are UTF-8. In our strings, a byte that isn't stands as the lone
 * surrogate U+DC00 + byte, which no valid name decodes to.
 */
import { isUtf8 } from 'node:buffer';
import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { partPath, splitsOf } from 'iscc-kit/internal/part-path';

export const SIDECAR_SUFFIX = '.iscc.json';

const STRAY_BYTE = /([\udc80-\udcff])/u;

export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = '';
  for (let at = 0; at < bytes.length;) {
    const size = [1, 2, 3, 4].find((length) => isUtf8(bytes.subarray(at, at + length)));
    name += size ? bytes.toString('utf8', at, at + size) : String.fromCharCode(0xdc00 + bytes[at]!);
    at += size ?? 1;
  }
  return name;
}

/** PowerShell's `>` writes UTF-16, with a BOM. */
export const wideEncodingOf = (start: Buffer) =>
  ({ fffe: 'utf-16le', feff: 'utf-16be' })[start.toString('hex', 0, 2)];

/** The lines of a file that lists paths, as any system saves it. */
export function decodeLines(bytes: Buffer): string[] {
  const encoding = wideEncodingOf(bytes);
  const text = encoding ? new TextDecoder(encoding).decode(bytes) : decodeName(bytes);
  return text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
}

/** A path as `node:fs` takes it. */
export function toFsPath(path: string): string | Buffer {
  if (!STRAY_BYTE.test(path)) return path;
  const toBytes = (part: string, index: number) =>
    index % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - 0xdc00);
  return Buffer.concat(path.split(STRAY_BYTE).map(toBytes));
}

/** Calls a function of `node:path` with a character for each byte, since Bun's replace a lone surrogate. */
function onBytes(change: (...paths: string[]) => string, ...paths: string[]): string {
  if (!paths.some((path) => STRAY_BYTE.test(path))) return change(...paths);
  const spelled = paths.map((path) => Buffer.from(toFsPath(path)).toString('latin1'));
  return decodeName(Buffer.from(change(...spelled), 'latin1'));
}

const absoluteOf = (path: string) =>
  isAbsolute(path) ? onBytes(resolve, path) : onBytes(resolve, process.cwd(), path);

/** A path as a kit takes it. */
export function toSource(path: string): string | URL {
  if (!STRAY_BYTE.test(path)) return path;
  const escaped = Buffer.from(toFsPath(absoluteOf(path)))
    .toString('hex')
    .replace(/../g, '%$&');
  return new URL(`file://${escaped.replaceAll('%2f', '/')}`);
}

/** The one absolute name of a file, whatever links lead to it. It need not be there any more. */
export function realPath(path: string): string {
  const split = splitPart(path);
  if (split) return partPath(realPath(split.file), split.part.normalize());
  try {
    return decodeName(realpathSync.native(toFsPath(path), 'buffer'));
  } catch {
    const absolute = absoluteOf(path);
    const parent = onBytes(dirname, absolute);
    return parent === absolute
      ? absolute
      : onBytes(join, realPath(parent), onBytes(basename, absolute));
  }
}

/** False where it can't be told; opening the path then gives the reason. */
export function isKind(path: string, kind: 'isDirectory' | 'isFile'): boolean {
  try {
    // Without `bigint`, Node 20 keeps a pipe's status in a buffer that its module loader shares,
    // and later imports stop following symbolic links.
    return statSync(toFsPath(path), { bigint: true })[kind]();
  } catch {
    return false;
  }
}

/** For the path of a part: the file that holds it, and its path in there. A real file under that very path wins. */
export function splitPart(path: string): { file: string; part: string } | undefined {
  const split = [...splitsOf(path)].find(({ file }) => isKind(file, 'isFile'));
  return split && !isKind(path, 'isFile') ? split : undefined;
}

/** What a name in the folder follows. On Windows a slash ends a folder too, and `C:` is that drive's current folder. */
export function insideOf(folder: string, separator = sep): string {
  const isEnded = separator === '/' ? folder.endsWith('/') : /[\\/]$|^[a-z]:$/i.test(folder);
  return isEnded ? folder : folder + separator;
}

/** For a list that other systems read too. */
export const withSlashes = (path: string) => path.replaceAll(sep, '/');
