import { readFile } from 'node:fs/promises';
import { sep } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import { checkArray, invalidArgument, messageOf } from '@iscc-kit/codec/check';
import type { Ignore } from 'ignore';
import { listFolder } from './list-folder.ts';
import { decodeLines, isKind, toFsPath } from './paths.ts';

/** A file to work on, or a file or folder that can't be reached. */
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
  const lines = decodeLines(await readFile(toFsPath(path)));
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
    entries = await listFolder(inside);
    if (entries.some(({ name, isFolder }) => !isFolder && name === IGNORE_FILE)) {
      scopes = [...outer, { rules: await readRules(inside + IGNORE_FILE), prefix: '' }];
    }
  } catch (cause) {
    const message = `${folder}: The folder can't be read: ${messageOf(cause)}`;
    return yield { path: folder, error: new IsccError('FILE_UNREADABLE', message, { cause }) };
  }

  for (const { name, isFolder, isGarbled } of entries) {
    if (isGarbled && !isIgnored(scopes, name)) {
      const path = inside + name;
      const message = `${path}: Deno can't open a name that isn't UTF-8. Rename it, or use Node.`;
      yield { path, error: new IsccError('UNSUPPORTED', message) };
    } else if (isFolder && !isIgnored(scopes, `${name}/`)) {
      const inner = scopes.map(({ rules, prefix }) => ({ rules, prefix: `${prefix}${name}/` }));
      yield* walkFolder(inside + name, inner);
    } else if (!isFolder && name !== IGNORE_FILE && !name.endsWith('.iscc.json')) {
      if (!isIgnored(scopes, name)) yield { path: inside + name };
    }
  }
}

/**
 * The paths as given, each folder replaced by its files in the byte order of their names. It leaves out
 * links, `*.iscc.json` and what an `.isccignore` names.
 */
export async function* walk(paths: readonly string[]): AsyncGenerator<Found, void, void> {
  checkArray('paths', paths);
  for (const path of paths) {
    if (typeof path !== 'string') throw invalidArgument('a path', 'a string', path);
    if (isKind(path, 'isDirectory')) yield* walkFolder(path, []);
    else yield { path };
  }
}
