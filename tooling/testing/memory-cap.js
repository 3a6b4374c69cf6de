import { spawnSync } from 'node:child_process';

/**
 * Runs Node with `args`, where it and each program that it starts may write to `megabytes` of memory.
 * Unlike `--max-old-space-size`, that holds for native code and WebAssembly too. Only Linux enforces it.
 */
export function runWithMemoryCap(megabytes, args, options = {}) {
  const script = `ulimit -d ${megabytes * 1024} && exec "$@"`;
  return spawnSync('/bin/sh', ['-c', script, 'sh', process.execPath, ...args], {
    encoding: 'utf8',
    ...options,
  });
}
