/**
 * File names are bytes, and not all are UTF-8. In our strings, a byte that isn't stands as the lone
 * surrogate U+DC00 + byte, which no valid name decodes to.
 */
import { isUtf8 } from 'node:buffer';
import { fstatSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { IsccError } from '@iscc-kit/codec';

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

/** Node has replaced the stray bytes in its arguments, and Linux still has them. */
export function recoverArguments(args: readonly string[]): readonly string[] {
  if (process.platform !== 'linux' || !args.some((arg) => arg.includes('\ufffd'))) return args;
  const raw = readFileSync('/proc/self/cmdline', 'latin1')
    .split('\0')
    .slice(-1 - args.length, -1);
  return args.map((arg, at) => {
    const bytes = Buffer.from(raw[at] ?? '', 'latin1');
    return bytes.toString() === arg ? decodeName(bytes) : arg;
  });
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

export const STDIN = '-';

/** A path as the library takes it. */
export function toSource(path: string): string | URL | NodeJS.ReadStream {
  if (path === STDIN) {
    // Node would give an empty stream for it.
    if (!fstatSync(0, { bigint: true }).isDirectory()) return process.stdin;
    throw new IsccError('FILE_UNREADABLE', 'It is a folder, not a file.');
  }
  if (!STRAY_BYTE.test(path)) return path;
  const escaped = toFsPath(resolve(path)).toString('hex').replace(/../g, '%$&');
  return new URL(`file://${escaped.replaceAll('%2f', '/')}`);
}

/** The one absolute name of a file, whatever links lead to it. It need not be there any more. */
export function realPath(path: string): string {
  try {
    return decodeName(realpathSync.native(toFsPath(path), 'buffer'));
  } catch {
    const absolute = resolve(path);
    return dirname(absolute) === absolute
      ? absolute
      : join(realPath(dirname(absolute)), basename(absolute));
  }
}
