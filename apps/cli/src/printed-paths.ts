/** `iscc gen` prints escapes but leaves a backslash as it is, so only the folder tells what a name was. */
import { readdirSync } from 'node:fs';
import { decodeName, toFsPath } from '@iscc-kit/batch/internal/paths';
import { printable } from './terminal.ts';

const ESCAPE = /\\([nrt]|x[\da-f]{2}|u[\da-f]{4})/;

function namesByPrint(folder: string): Map<string, string[]> {
  const names = new Map<string, string[]>();
  try {
    for (const bytes of readdirSync(toFsPath(folder || '.'), 'buffer')) {
      const name = decodeName(Buffer.from(bytes));
      const printed = printable(name);
      if (ESCAPE.test(printed)) names.set(printed, [...(names.get(printed) ?? []), name]);
    }
  } catch {
    // The name is then taken as it stands, and opening it gives the reason.
  }
  return names;
}

/** Gives a function that finds the paths that are printed as its argument. It lists a folder once. */
export function createPathFinder(): (printed: string) => string[] {
  const folders = new Map<string, Map<string, string[]>>();
  function namesIn(folder: string, step: string): string[] {
    if (!ESCAPE.test(step)) return [step];
    if (!folders.has(folder)) folders.set(folder, namesByPrint(folder));
    return folders.get(folder)?.get(step) ?? [step];
  }
  return (printed) => {
    let paths = [''];
    for (const step of printed.split(/(\/)/))
      paths = paths.flatMap((folder) => namesIn(folder, step).map((name) => folder + name));
    return paths;
  };
}
