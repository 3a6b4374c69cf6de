import { spawnSync } from 'node:child_process';

/** The cap counts what is only reserved too, and from version 24 Node reserves 512 MB for code in each thread. */
const RESERVED = parseInt(process.versions.node) >= 24 ? 1024 : 0;

/**
 * Runs Node with `args`, where it and each program that it starts may write to `megabytes` of memory.
 * Unlike `--max-old-space-size`, that holds for native code and WebAssembly too. Only Linux has such a cap.
 */
export function runWithMemoryCap(megabytes, args, options = {}) {
  const script = `ulimit -d ${(megabytes + RESERVED) * 1024} && exec "$@"`;
  const cap = process.platform === 'linux' ? ['/bin/sh', '-c', script, 'sh'] : [];
  const [program, ...rest] = [...cap, process.execPath, ...args];
  return spawnSync(program, rest, {
    encoding: 'utf8',
    timeout: 100_000,
    ...options,
  });
}
