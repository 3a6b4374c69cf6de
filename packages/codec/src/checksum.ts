/** The lines of a checksum file, after the habits of `sha256sum`. */
import { checkBoolean, checkOptions, checkString } from './check.ts';
import type { Code } from './code.ts';
import { IsccError } from './error.ts';
import { parse } from './parse.ts';
import { printable } from './printable.ts';

export { printable };

/** `ISCC:… *path`, or with `tagged`, `ISCC-SUM (path) = ISCC:…`. A line whose path has escapes starts with a backslash. */
export function toChecksumLine(
  code: string | Code,
  path: string,
  options: { tagged?: boolean } = {},
): string {
  const iscc = checksumOf(code).toString();
  checkString('path', path);
  checkOptions(options, ['tagged']);
  const { tagged = false } = options;
  checkBoolean('tagged', tagged);
  const escaped = printable(path.replaceAll('\\', '\\\\'));
  const line = tagged ? `ISCC-SUM (${escaped}) = ${iscc}` : `${iscc} *${escaped}`;
  return escaped === path ? line : `\\${line}`;
}

const NAMED: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\' };

function unescape(path: string): string {
  return path.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|.?)/gs, (whole, escape: string) => {
    if (escape.length > 1) {
      const value = parseInt(escape.slice(1), 16);
      return String.fromCharCode(escape[0] === 'x' && value >= 0x80 ? 0xdc00 + value : value);
    }
    const named = NAMED[escape];
    if (named) return named;
    throw new IsccError('INVALID_ARGUMENT', `${whole} is not an escape`);
  });
}

export interface Checksum {
  readonly path: string;
  /** A composite of edition `iso`: SUM, WIDE, or a full code as `iscc gen` prints it. */
  readonly code: Code;
}

function split(line: string): [code: string, path: string] | undefined {
  const end = line.lastIndexOf(') = ');
  if (line.startsWith('ISCC-SUM ('))
    return end > 10 ? [line.slice(end + 4), line.slice(10, end)] : undefined;
  const [, code, path] = /^(\S+)[ \t][ *]?(.+)$/s.exec(line) ?? [];
  return code && path ? [code, path] : undefined;
}

/** Undefined for a blank line or a comment. */
export function parseChecksumLine(text: string): Checksum | undefined {
  checkString('line', text);
  const line = text.trimStart();
  if (line === '' || line.startsWith('#')) return undefined;
  const hasEscapes = line.startsWith('\\');
  const [written, path] = split(hasEscapes ? line.slice(1) : line) ?? [];
  if (!written || !path) {
    const message = 'it is neither "ISCC:… *path" nor "ISCC-SUM (path) = ISCC:…"';
    throw new IsccError('INVALID_ARGUMENT', message);
  }
  return { code: checksumOf(written), path: hasEscapes ? unescape(path) : path };
}

function checksumOf(written: string | Code): Code {
  const code = parse(written);
  if (code.edition !== 'iso')
    throw new IsccError('INVALID_CODE', `only edition iso is checked, not ${code.edition}`);
  if (code.mainType !== 'ISCC') {
    throw new IsccError('INVALID_CODE', `${code.toString()} is one unit, not Data and Instance`);
  }
  return code;
}
