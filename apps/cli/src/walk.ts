import { readdirSync, readFileSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import type { Ignore } from 'ignore';
import { decodeLines, decodeName, STDIN, toFsPath } from './paths.ts';
import { UsageError } from './terminal.ts';

/** A file to work on, or a folder that can't be listed. */
export interface Found {
  readonly path: string;
  readonly error?: IsccError;
}

const IGNORE_FILE = '.isccignore';

/** The rules of one ignore file, and the way from its folder to the one being listed. */
interface Scope {
  readonly rules: Ignore;
  readonly prefix: string;
}

async function readRules(path: string): Promise<Ignore> {
  const { default: ignore } = await import('ignore');
  const lines = decodeLines(readFileSync(toFsPath(path)));
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
}

/** As in git, the nearest file that has a rule for a name decides. */
function isIgnored(scopes: readonly Scope[], name: string): boolean {
  const verdicts = scopes.map(({ rules, prefix }) => rules.test(prefix + name));
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}

async function* walkFolder(
  folder: string,
  outer: readonly Scope[],
): AsyncGenerator<Found, void, void> {
  const inside = folder.endsWith(sep) ? folder : folder + sep;
  let entries;
  let scopes = outer;
  try {
    entries = readdirSync(toFsPath(folder), { withFileTypes: true, encoding: 'buffer' });
    if (entries.some((entry) => entry.isFile() && entry.name.toString() === IGNORE_FILE)) {
      scopes = [...outer, { rules: await readRules(inside + IGNORE_FILE), prefix: '' }];
    }
  } catch (cause) {
    const message = `${folder}: The folder can't be read: ${messageOf(cause)}`;
    return yield { path: folder, error: new IsccError('FILE_UNREADABLE', message, { cause }) };
  }

  for (const entry of entries.sort((a, b) => Buffer.compare(a.name, b.name))) {
    const name = decodeName(entry.name);
    if (entry.isDirectory() && !isIgnored(scopes, `${name}/`)) {
      const inner = scopes.map(({ rules, prefix }) => ({ rules, prefix: `${prefix}${name}/` }));
      yield* walkFolder(inside + name, inner);
    } else if (entry.isFile() && name !== IGNORE_FILE && !name.endsWith('.iscc.json')) {
      if (!isIgnored(scopes, name)) yield { path: inside + name };
    }
  }
}

/** False where it can't be told; opening the path then gives the reason. */
export function isKind(path: string, kind: 'isDirectory' | 'isFile'): boolean {
  try {
    // Without `bigint`, Node 20 keeps a pipe's status in a buffer that its module loader shares,
    // and later imports stop following symbolic links.
    return path !== STDIN && statSync(toFsPath(path), { bigint: true })[kind]();
  } catch {
    return false;
  }
}

export function checkStdinOnce(paths: readonly string[]): void {
  if (paths.indexOf(STDIN) !== paths.lastIndexOf(STDIN)) {
    throw new UsageError('Standard input (-) can be read only once.');
  }
}

/** The paths as given, each folder replaced by its files in the byte order of their names. */
export async function* walk(paths: readonly string[]): AsyncGenerator<Found> {
  checkStdinOnce(paths);
  for (const path of paths) {
    if (isKind(path, 'isDirectory')) yield* walkFolder(path, []);
    else yield { path };
  }
}
