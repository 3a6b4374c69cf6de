/** Finds ffmpeg, ffprobe and fpcalc. */
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import type { Requirement } from '@iscc-kit/registry';
import type { AvSettings } from '../settings.ts';
import { ToolMissing } from '../job.ts';

export type Program = keyof AvSettings;

const PROVIDES: Record<Program, string> = {
  ffmpeg: 'Audio-Codes and Video-Codes',
  ffprobe: 'the streams and metadata of audio and video',
  fpcalc: 'Audio-Codes',
};

const variableOf = (program: Program) => `ISCC_${program.toUpperCase()}`;
const settingOf = (program: Program, settings: AvSettings) =>
  settings[program] ?? process.env[variableOf(program)];

function remedyFor(program: Program): string {
  const isChromaprint = program === 'fpcalc';
  const commands: Partial<Record<NodeJS.Platform, string>> = {
    darwin: `brew install ${isChromaprint ? 'chromaprint' : 'ffmpeg'}`,
    win32: `choco install ${isChromaprint ? 'chromaprint' : 'ffmpeg'}`,
  };
  const debian = `apt install ${isChromaprint ? 'libchromaprint-tools' : 'ffmpeg'}`;
  return `run "${commands[process.platform] ?? debian}", or set ${variableOf(program)} to its path`;
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function search(program: Program, settings: AvSettings): string | undefined {
  const setting = settingOf(program, settings);
  if (setting) return [resolve(setting)].find(isProgram);
  // A relative entry would run a program that merely lies among the user's files.
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
  const ffmpeg = settingOf('ffmpeg', settings);
  if (program === 'ffprobe' && ffmpeg) folders.unshift(dirname(resolve(ffmpeg)));
  const name = process.platform === 'win32' ? `${program}.exe` : program;
  return folders.map((folder) => join(folder, name)).find(isProgram);
}

/** The program's absolute path. Throws where a setting leads to no program. */
export function findProgram(program: Program, settings: AvSettings): string | undefined {
  const path = search(program, settings);
  const setting = settingOf(program, settings);
  if (path || !setting) return path;
  const source = settings[program] ? `The setting "${program}"` : variableOf(program);
  const message = `${source} is ${JSON.stringify(setting)}, and there is no program at that path.`;
  throw new IsccError('INVALID_ARGUMENT', message);
}

export const programMissing = (program: Program) =>
  new ToolMissing(
    `${program} is needed for ${PROVIDES[program]} and is not on PATH; ${remedyFor(program)}`,
  );

export const listRequirements = (settings: AvSettings): Requirement[] =>
  (['ffmpeg', 'ffprobe', 'fpcalc'] as const).map((name) => ({
    name,
    provides: PROVIDES[name],
    found: search(name, settings) !== undefined,
    remedy: remedyFor(name),
  }));
