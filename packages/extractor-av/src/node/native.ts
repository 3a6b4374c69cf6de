/** The runner for installed programs. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Command, Runner } from '../runner.ts';
import { inTemporaryFolder, runProgram } from './child.ts';

export function nativeRunner(programs: Record<Command['program'], string>, path: string): Runner {
  return {
    name: 'ffmpeg',
    remedy: 'Install a full build of ffmpeg',
    path,
    async run(command) {
      const { writes, program } = command;
      if (writes === undefined) return { status: await runProgram(programs[program], command) };
      return inTemporaryFolder(async (folder) => {
        const status = await runProgram(programs[program], command, folder);
        return { status, written: await readFile(join(folder, writes)).catch(() => undefined) };
      });
    },
  };
}
