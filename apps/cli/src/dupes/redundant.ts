import { sep } from 'node:path';
import type { Pool } from '@iscc-kit/batch';
import { toFsPath } from '@iscc-kit/batch/internal/paths';
import { redundantFiles, type FileGroup } from '@iscc-kit/catalog';
import { readSettingsOf } from 'iscc-kit';
import { STDIN } from '../arguments.ts';
import { counted, type MatchFlags } from '../matching.ts';
import { fail, inform, print, printable, write } from '../terminal.ts';
import { run } from '../io.ts';

interface Flags extends MatchFlags {
  redundant?: 'identical' | 'same';
  null?: boolean;
}

/** For another program to act on. False if it can't be printed safely. */
async function printPath(path: string, flags: Flags): Promise<boolean> {
  if (!flags.null && /[\r\n]/.test(path)) {
    fail(`${path}: It is left out, as its name would read as two. Use -0.`);
    return false;
  }
  // `rm` would take it for a flag.
  const safe = path.startsWith('-') ? `.${sep}${path}` : path;
  const line = Buffer.concat([Buffer.from(toFsPath(safe)), Buffer.from(flags.null ? '\0' : '\n')]);
  await (run.io.stdout.isTTY ? print(printable(safe)) : write(line));
  return true;
}

/** The one list of the files that could go, which the report ticks too. With `--redundant` it is printed as it comes. */
export async function listRedundant(
  groups: readonly FileGroup[],
  pool: Pool,
  flags: Flags,
): Promise<Set<string>> {
  const options = { ...readSettingsOf(flags), pool, level: flags.redundant ?? 'same' };
  const paths = new Set<string>();
  for await (const { path, kept, error } of redundantFiles(groups, options)) {
    // Standard input is saved nowhere, so it neither goes nor stays.
    if (path === STDIN || kept === STDIN) continue;
    if (error) fail(error);
    else if (!flags.redundant || (await printPath(path, flags))) paths.add(path);
  }
  if (flags.redundant) inform(`${counted(paths.size, 'file')} could go.`);
  return paths;
}
