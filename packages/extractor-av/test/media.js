import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import extractor from '@iscc-kit/extractor-av';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { temporaryFolder } from '@iscc-kit/testing';

export const SOUND = '-f lavfi -i anoisesrc=d=6:r=22050:seed=1';
export const PICTURE = '-f lavfi -i testsrc=d=6:s=64x48:r=25';

/** Has ffmpeg write a file, and returns its path. */
export function make(name, command, ...more) {
  const path = join(temporaryFolder(), name);
  execFileSync('ffmpeg', ['-v', 'error', ...command.split(' '), ...more, path]);
  return path;
}

export const save = (name, bytes) => join(temporaryFolder({ [name]: bytes }), name);

export function extract(path, { using = extractor, ...options } = {}) {
  const bytes = readFileSync(path);
  const file = {
    size: bytes.length,
    head: bytes.subarray(0, 65_536),
    read: async (at, length) => bytes.subarray(at, at + length),
    localPath: async () => path,
  };
  const { signal } = new AbortController();
  return using.extract(file, {
    mediaType: 'audio/mpeg',
    limits: DEFAULT_LIMITS,
    signal,
    ...options,
  });
}
