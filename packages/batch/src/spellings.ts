/** The same file under the spellings of another system. */
import { existsSync, readdirSync } from 'node:fs';
import { toFsPath } from './paths.ts';

function namesIn(folder: string): string[] {
  try {
    return readdirSync(toFsPath(folder || '.'));
  } catch {
    return [];
  }
}

/**
 * Gives a function from a path to its spelling on this disk. macOS decomposes the accents in names, and Windows parts
 * folders by backslashes. A path that is there stays as it is, and so does one that fits no name or several.
 */
export function createRespeller(): (path: string) => string {
  const folders = new Map<string, Map<string, string | undefined>>();

  function nameIn(folder: string, step: string): string {
    if (step === '' || existsSync(toFsPath(folder + step))) return step;
    if (!folders.has(folder)) {
      const names = new Map<string, string | undefined>();
      for (const name of namesIn(folder))
        names.set(name.normalize(), names.has(name.normalize()) ? undefined : name);
      folders.set(folder, names);
    }
    return folders.get(folder)!.get(step.normalize()) ?? step;
  }

  const follow = (path: string) =>
    path.split(/(\/)/).reduce((folder, step) => folder + nameIn(folder, step), '');

  return (path) => {
    if (existsSync(toFsPath(path))) return path;
    const others = [path, path.replaceAll('\\', '/')].map(follow);
    return others.find((other) => existsSync(toFsPath(other))) ?? path;
  };
}

function patternOf(step: string): RegExp {
  // As in Windows' own commands, *.* also fits a name without a dot.
  const escaped = step.replace(/^\*\.\*$/, '*').replace(/[$()+.[\]^{|}]/g, '\\$&');
  return new RegExp(`^${escaped.replaceAll('*', '.*').replaceAll('?', '.')}$`, 'isu');
}

/** The paths that `*` and `?` stand for, since Windows' shells leave that to the program. With no match, the pattern itself. */
export function expandWildcards(pattern: string): string[] {
  const [start = '', rest = ''] = /^(\\\\[?.]\\|[a-z]:|)(.*)/is.exec(pattern)!.slice(1);
  let paths = [start];
  for (const step of rest.split(/([\\/])/)) {
    const wildcard = /[*?]/.test(step) ? patternOf(step) : undefined;
    const stepsIn = (folder: string) =>
      wildcard
        ? namesIn(folder)
            .filter((name) => wildcard.test(name))
            .toSorted()
        : [step];
    paths = paths.flatMap((folder) => stepsIn(folder).map((name) => folder + name));
  }
  const found = paths.filter((path) => existsSync(path));
  return found.length > 0 ? found : [pattern];
}
