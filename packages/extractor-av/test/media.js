import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import extractor from '@iscc-kit/extractor-av';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { temporaryFolder } from '@iscc-kit/testing';

export const PROGRAMS = ['ffmpeg', 'ffprobe'];
export const SOUND = '-f lavfi -i anoisesrc=d=6:r=22050:seed=1';
export const PICTURE = '-f lavfi -i testsrc=d=6:s=64x48:r=25';

export const save = (name, bytes) => join(temporaryFolder({ [name]: bytes }), name);

/** The path of a shell script, to stand in for a program. */
export function script(text) {
  const path = save('program', `#!/bin/sh\n${text}`);
  chmodSync(path, 0o755);
  return path;
}

const made = new Map();

const keyOf = (name, command, more = []) => JSON.stringify([name, command, more]);

/**
 * Makes files for `make` to copy. Starting ffmpeg takes longer than writing one, so a single run writes
 * all that have the same input. Each is `[name, command]`, and its command has one input.
 */
export function prepare(files) {
  const runs = new Map();
  for (const [name, command] of files) {
    const [, input, options] = /^(.*?-i \S+)(.*)$/.exec(command);
    const args = [...options.split(' ').filter(Boolean), join(temporaryFolder(), name)];
    runs.set(input, [...(runs.get(input) ?? []), { key: keyOf(name, command), args }]);
  }
  for (const [input, outputs] of runs) {
    const all = outputs.flatMap(({ args }) => args);
    execFileSync('ffmpeg', ['-v', 'error', ...input.split(' '), ...all]);
    for (const { key, args } of outputs) made.set(key, readFileSync(args.at(-1)));
  }
}

/** Has ffmpeg write a file, and returns its path. A file that was made before is copied. */
export function make(name, command, ...more) {
  const key = keyOf(name, command, more);
  if (made.has(key)) return save(name, made.get(key));
  const path = join(temporaryFolder(), name);
  execFileSync('ffmpeg', ['-v', 'error', ...command.split(' '), ...more, path]);
  made.set(key, readFileSync(path));
  return path;
}

export function fileOf(bytes, path) {
  return {
    size: bytes.length,
    extension: '',
    head: bytes.subarray(0, 65_536),
    read: async (at, length) => bytes.subarray(at, at + length),
    localPath: async () => path,
  };
}

export const fileAt = (path) => fileOf(readFileSync(path), path);

/** The files, one after another in a new file. */
export const joined = (...paths) =>
  save('joined', Buffer.concat(paths.map((path) => readFileSync(path))));

/** A copy of an MP4 whose video is to be shown turned. ffmpeg's option for this differs by version. */
export function turned(path, degrees) {
  const bytes = readFileSync(path);
  const matrix = bytes.lastIndexOf('tkhd') + 44;
  const [cos, sin] = [Math.cos, Math.sin].map((of) => Math.round(of((degrees * Math.PI) / 180)));
  for (const [cell, value] of Object.entries({ 0: cos, 1: -sin, 3: sin, 4: cos }))
    bytes.writeInt32BE(value * 2 ** 16, matrix + 4 * cell);
  return save('turned.mp4', bytes);
}

export function extract(path, { using = extractor, ...options } = {}) {
  const { signal } = new AbortController();
  return using.extract(fileAt(path), {
    mediaType: 'audio/mpeg',
    limits: DEFAULT_LIMITS,
    signal,
    ...options,
  });
}
