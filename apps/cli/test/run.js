import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../bin/iscc.js', import.meta.url));

const linesOf = (text) => text.split('\n').filter(Boolean);

/** Runs the built command. `nodeArgs` go to Node, and the other options to `spawnSync`. */
export function iscc(args, { nodeArgs = [], ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeArgs, BIN, ...args], {
    encoding: 'utf8',
    timeout: 100_000,
    ...options,
  });
  return {
    status,
    stdout,
    stderr,
    lines: linesOf(stdout),
    errors: linesOf(stderr),
    records: () => linesOf(stdout).map((line) => JSON.parse(line)),
    paths: () => linesOf(stdout).map((line) => line.replace(/^\S+ {2}/, '')),
  };
}
