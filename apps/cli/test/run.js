import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { runCommand } from '@iscc-kit/testing';

export const BIN = fileURLToPath(new URL('../bin/iscc.js', import.meta.url));

const linesOf = (text) => text.split('\n').filter(Boolean);

function resultOf({ status, stdout, stderr }) {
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

/** Runs the built command in a Node of its own. `nodeArgs` go to Node, and the other options to `spawnSync`. */
export function isccAlone(args, { nodeArgs = [], ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeArgs, BIN, ...args], {
    encoding: 'utf8',
    timeout: 100_000,
    ...options,
  });
  return resultOf({ status, stdout, stderr });
}

/** Runs it in this process. The options are `cwd`, `env` and `input`. */
export const iscc = async (args, options) => resultOf(await runCommand(args, options));

/** Starts the built command. `done` gives what `iscc` gives, and `output` is what has come so far. */
export function start(args, options = {}) {
  const child = spawn(process.execPath, [BIN, ...args], options);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  }
  const done = once(child, 'close').then(([status]) => resultOf({ status, ...output }));
  return { child, output, done };
}

/** Waits for something to come true. Jest's own time limit ends a wait in vain. */
export async function until(isTrue, pauseMilliseconds = 20) {
  while (!(await isTrue())) await setTimeout(pauseMilliseconds, undefined, { ref: false });
}
