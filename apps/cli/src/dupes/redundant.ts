import { sep } from 'node:path';
import type { Pool } from '@iscc-kit/batch';
import { toFsPath } from '@iscc-kit/batch/paths';
import { redundantFiles, type FileGroup } from '@iscc-kit/catalog';
import { counted, readSettingsOf, type MatchFlags } from '../matching.ts';
import { fail, print, printable, write } from '../terminal.ts';

interface Flags extends MatchFlags {
  redundant: 'identical' | 'same';
  null?: boolean;
}

/** Prints paths for another program to act on, and gives a sentence that sums them up. */
export async function printRedundant(
  groups: readonly FileGroup[],
  pool: Pool,
  flags: Flags,
): Promise<string> {
  let count = 0;
  for await (const { path, error } of redundantFiles(groups, {
    ...readSettingsOf(flags),
    pool,
    level: flags.redundant,
  })) {
    // `rm` would take it for a flag.
    const safe = path.startsWith('-') ? `.${sep}${path}` : path;
    if (error) fail(error.message);
    else if (!flags.null && /[\r\n]/.test(path))
      fail(`${path}: It is left out, as its name would read as two. Use -0.`);
    else {
      count++;
      const line = Buffer.concat([
        Buffer.from(toFsPath(safe)),
        Buffer.from(flags.null ? '\0' : '\n'),
      ]);
      await (process.stdout.isTTY ? print(printable(safe)) : write(line));
    }
  }
  return `${counted(count, 'file')} could go.`;
}
