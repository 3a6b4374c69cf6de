/** From the words of the command line to files. */
import { existsSync, fstatSync, readFileSync } from 'node:fs';
import { decodeName, isKind, toFsPath, toSource } from '@iscc-kit/batch/internal/paths';
import { IsccError, readSource, type Source } from 'iscc-kit';
import { expandWildcards } from '@iscc-kit/batch/internal/spellings';
import { UsageError } from './terminal.ts';
import { run } from './io.ts';

export const STDIN = '-';

/** Node has replaced the bytes in its arguments that aren't UTF-8, and Linux still has them. */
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

/** Windows' shells leave wildcards to the program. A lone argument takes one only if it fits one file. */
export function expandArguments(values: readonly unknown[]): unknown[] {
  return values.map((value) => {
    if (Array.isArray(value)) return (value as string[]).flatMap(expandWildcards);
    const paths = typeof value === 'string' ? expandWildcards(value) : [value];
    return paths.length === 1 ? paths[0] : value;
  });
}

export const isFile = (path: string) => path !== STDIN && isKind(path, 'isFile');
export const isFolder = (path: string) => path !== STDIN && isKind(path, 'isDirectory');

async function* readStdin(): AsyncGenerator<Uint8Array> {
  // Node would give an empty stream for it.
  if (run.io.stdin === process.stdin && fstatSync(0, { bigint: true }).isDirectory()) {
    throw new IsccError('FILE_UNREADABLE', 'It is a folder, not a file.');
  }
  yield* run.io.stdin as AsyncIterable<Uint8Array>;
}

/** A file that is there wins over a URL of the same spelling. */
export const isUrl = (path: string) =>
  /^https?:\/\//i.test(path) && URL.canParse(path) && !existsSync(toFsPath(path));

export const placeOf = (path: string) => (isUrl(path) ? new URL(path) : toSource(path));

export const sourceOf = (path: string): Source => (path === STDIN ? readStdin() : placeOf(path));

export const isPipe = (path: string) =>
  path === STDIN || (existsSync(toFsPath(path)) && !isFile(path) && !isFolder(path));
export const streamOf = (path: string) => readSource(sourceOf(path));

/** For a task that reads its source more than once. The pool keeps a copy of a stream. */
export function forPool(path: string): Source {
  if (isUrl(path)) return new URL(path);
  return isPipe(path) ? streamOf(path) : path;
}

export function checkStdinOnce(paths: readonly string[]): void {
  if (paths.indexOf(STDIN) !== paths.lastIndexOf(STDIN)) {
    throw new UsageError('Standard input (-) can be read only once.');
  }
}

export function refuseUrls(paths: readonly string[]): void {
  const url = paths.find(isUrl);
  if (url !== undefined) throw new UsageError(`${url}: This takes no URL. Save the file first.`);
}

export function refuseStdin(paths: readonly string[]): void {
  refuseUrls(paths);
  if (!paths.includes(STDIN)) return;
  throw new UsageError('A catalog holds files by their path, so it takes no standard input.');
}
