import { readFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, normalize, sep } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import { checkArray, checkOptions, checkString, messageOf } from '@iscc-kit/codec/check';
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
  /** No ignore file can take back what these rules exclude. */
  readonly isFinal?: boolean;
}

async function rulesOf(lines: readonly string[]): Promise<Ignore> {
  const { default: ignore } = await import('ignore');
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
}

const readRules = async (path: string) => rulesOf(decodeLines(await readFile(toFsPath(path))));

/** As in git, the nearest file that has a rule for a name decides. */
function isIgnored(scopes: readonly Scope[], name: string): boolean {
  const verdicts = scopes.map(({ rules, prefix }) => rules.test(prefix + name));
  if (verdicts.some(({ ignored }, at) => ignored && scopes[at]?.isFinal)) return true;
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
      const inner = scopes.map((scope) => ({ ...scope, prefix: `${scope.prefix}${name}/` }));
      yield* walkFolder(inside + name, inner);
    } else if (!isFolder && name !== IGNORE_FILE && !name.endsWith('.iscc.json')) {
      if (!isIgnored(scopes, name)) yield { path: inside + name };
    }
  }
}

/** A pattern is matched against a path from the folder that was named, and against the path as it is printed. */
function scopesFor(rules: Ignore, folder: string): Scope[] {
  const steps = normalize(folder)
    .split(sep)
    .filter((step) => !['', '.', '..'].includes(step));
  const isBelowHere = !isAbsolute(folder) && steps.length > 0;
  return ['', ...(isBelowHere ? [`${steps.join('/')}/`] : [])].map((prefix) => ({
    rules,
    prefix,
    isFinal: true,
  }));
}

/**
 * The paths as given, each folder replaced by its files in the byte order of their names. It leaves out
 * links, `*.iscc.json` and what an `.isccignore` or `exclude` names, in gitignore syntax.
 */
export async function* walk(
  paths: readonly string[],
  options: { exclude?: readonly string[] } = {},
): AsyncGenerator<Found, void, void> {
  checkArray('paths', paths);
  checkOptions(options, ['exclude']);
  const { exclude = [] } = options;
  checkArray('exclude', exclude);
  for (const pattern of exclude) checkString('a pattern', pattern);
  const rules =
    exclude.length > 0 ? await rulesOf(exclude.map((one) => one.replace(/^\.\//, '/'))) : undefined;
  for (const path of paths) {
    checkString('a path', path);
    const isFolder = isKind(path, 'isDirectory');
    if (isFolder) yield* walkFolder(path, rules ? scopesFor(rules, path) : []);
    else if (!rules || !isIgnored(scopesFor(rules, dirname(path)), basename(path) || path))
      yield { path };
  }
}
