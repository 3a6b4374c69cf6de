/** Finds ffmpeg and ffprobe. */
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import { type Command, WASM_PACKAGE } from '../runner.ts';
import type { AvSettings } from '../settings.ts';

type Program = Command['program'];

const variableOf = (program: Program) => `ISCC_${program.toUpperCase()}`;
export const settingOf = (program: Program, settings: AvSettings) =>
  settings[program] ?? process.env[variableOf(program)];

const INSTALLERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'brew', win32: 'choco' };

export const installProgram = (program: Program) =>
  `run "${INSTALLERS[process.platform] ?? 'apt'} install ffmpeg", or set ${variableOf(program)} to its path`;

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A setting can name the package instead of a path. */
function pathSetFor(program: Program, settings: AvSettings): string | undefined {
  const setting = settingOf(program, settings);
  return setting && setting !== WASM_PACKAGE ? resolve(setting) : undefined;
}

export function searchProgram(program: Program, settings: AvSettings): string | undefined {
  const path = pathSetFor(program, settings);
  if (path) return isProgram(path) ? path : undefined;
  // A relative entry would run a program that merely lies among the user's files.
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
  const ffmpeg = pathSetFor('ffmpeg', settings);
  if (program === 'ffprobe' && ffmpeg) folders.unshift(dirname(ffmpeg));
  const name = process.platform === 'win32' ? `${program}.exe` : program;
  return folders.map((folder) => join(folder, name)).find(isProgram);
}

/** The program's absolute path. Throws where a setting leads to no program. */
export function findProgram(program: Program, settings: AvSettings): string | undefined {
  const path = searchProgram(program, settings);
  const setting = settingOf(program, settings);
  if (path || !setting) return path;
  const source = settings[program] ? `The setting "${program}"` : variableOf(program);
  const message = `${source} is ${JSON.stringify(setting)}, and there is no program at that path.`;
  throw new IsccError('INVALID_ARGUMENT', message);
}
