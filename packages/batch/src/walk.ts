import { basename, dirname, isAbsolute, normalize, sep } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import {
  checkArray,
  checkBoolean,
  checkOptions,
  checkString,
  invalidArgument,
} from '@iscc-kit/codec/check';
import type { Ignore } from 'ignore';
import { unreadable } from './file-errors.ts';
import {
  descend,
  IGNORE_FILE,
  isIgnored,
  readPatterns,
  rulesOf,
  type Scope,
} from './ignore-rules.ts';
import { garbledName, listFolder } from './list-folder.ts';
import { isKind, insideOf } from './paths.ts';
import { isByProduct } from './by-products.ts';

/** A file to work on, or a file or folder that can't be reached. */
export interface Found {
  readonly path: string;
  readonly error?: IsccError;
}

interface WalkOptions {
  exclude?: readonly string[];
  /** Asked before each folder is listed. With `false` the folder is left out. */
  enter?: (folder: string) => boolean | Promise<boolean>;
  /** For folders that come from others: no `.isccignore` counts, and a link is given with an error. */
  complete?: boolean;
}

const notFollowed = (path: string) =>
  new IsccError('FILE_UNREADABLE', "It is a link or a special file, and isn't read.", {
    subject: path,
    remedy: 'Name it by itself',
  });

async function* walkFolder(
  folder: string,
  outer: readonly Scope[],
  options: WalkOptions,
): AsyncGenerator<Found, void, void> {
  const { enter = () => true, complete } = options;
  if (!(await enter(folder))) return;
  const inside = insideOf(folder);
  let entries;
  let scopes = outer;
  try {
    entries = (await listFolder(inside)).filter(({ isSpecial }) => complete || !isSpecial);
    if (!complete && entries.some(({ name, isFolder }) => !isFolder && name === IGNORE_FILE)) {
      scopes = [
        ...outer,
        { rules: await rulesOf(await readPatterns(inside + IGNORE_FILE)), prefix: '' },
      ];
    }
  } catch (cause) {
    return yield { path: folder, error: unreadable(folder, 'folder', cause) };
  }

  for (const { name, isFolder, isSpecial, isGarbled } of entries) {
    const path = inside + name;
    if (isIgnored(scopes, isFolder ? `${name}/` : name)) continue;
    if (isGarbled || isSpecial)
      yield { path, error: (isGarbled ? garbledName : notFollowed)(path) };
    else if (isFolder) yield* walkFolder(path, descend(scopes, name), options);
    else if (!(await isByProduct(name, path))) yield { path };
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
 * links, `*.iscc.json`, macOS's `._` files and what an `.isccignore` or `exclude` names, in gitignore syntax.
 */
export async function* walk(
  paths: readonly string[],
  options: WalkOptions = {},
): AsyncGenerator<Found, void, void> {
  checkArray('paths', paths);
  checkOptions(options, ['exclude', 'enter', 'complete']);
  const { exclude = [], enter = () => true, complete = false } = options;
  checkBoolean('complete', complete);
  if (typeof enter !== 'function') throw invalidArgument('enter', 'a function', enter);
  checkArray('exclude', exclude);
  for (const pattern of exclude) checkString('a pattern', pattern);
  const rules =
    exclude.length > 0 ? await rulesOf(exclude.map((one) => one.replace(/^\.\//, '/'))) : undefined;
  for (const path of paths) {
    checkString('a path', path);
    const isFolder = isKind(path, 'isDirectory');
    if (isFolder) yield* walkFolder(path, rules ? scopesFor(rules, path) : [], options);
    else if (!rules || !isIgnored(scopesFor(rules, dirname(path)), basename(path) || path))
      yield { path };
  }
}
