/** Ignore files, in gitignore syntax. */
import { readFile } from 'node:fs/promises';
import type { Ignore } from 'ignore';
import { decodeLines, toFsPath } from './paths.ts';

export const IGNORE_FILE = '.isccignore';

/** The rules of one ignore file, and the way from its folder to the one being listed. */
export interface Scope {
  readonly rules: Ignore;
  readonly prefix: string;
  /** No ignore file can take back what these rules exclude. */
  readonly isFinal?: boolean;
}

export async function rulesOf(lines: readonly string[]): Promise<Ignore> {
  const { default: ignore } = await import('ignore');
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
}

export const readPatterns = async (path: string) => decodeLines(await readFile(toFsPath(path)));

/** As in git, the nearest file that has a rule for a name decides. */
export function isIgnored(scopes: readonly Scope[], name: string): boolean {
  if (scopes.length === 0) return false;
  const verdicts = scopes.map(({ rules, prefix }) => rules.test(prefix + name));
  if (verdicts.some(({ ignored }, at) => ignored && scopes[at]?.isFinal)) return true;
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}

/** The same rules, for the entries of the subfolder `name`, which isn't ignored. */
export function descend(scopes: readonly Scope[], name: string): Scope[] {
  return scopes.map((scope) => {
    const prefix = `${scope.prefix}${name}/`;
    // A nearer file has taken the folder back. These rules would still ignore all that is in it.
    if (scope.rules.ignores(prefix)) scope.rules.add(`!/${prefix.replace(/[\\*?[\]]/g, '\\$&')}`);
    return { ...scope, prefix };
  });
}
