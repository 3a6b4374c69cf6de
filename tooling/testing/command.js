import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { repositoryRoot } from './folders.js';

function setVariables(variables) {
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const [name, value] of Object.entries(variables)) {
    if (value !== undefined) process.env[name] = value;
  }
}

async function runNow(args, { cwd = process.cwd(), env = process.env, input = '' }) {
  const { main } = createRequire(import.meta.url)(join(repositoryRoot, 'apps/cli/dist/main.cjs'));
  const stdin = Readable.from([Buffer.from(input)], { objectMode: false });
  const io = { stdin, stdout: new PassThrough(), stderr: new PassThrough() };
  const outputs = Promise.all([text(io.stdout), text(io.stderr)]);
  const before = { cwd: process.cwd(), env: { ...process.env } };
  setVariables({ ...env });
  process.chdir(cwd);
  try {
    const status = await main(args, io);
    io.stdout.end();
    io.stderr.end();
    const [stdout, stderr] = await outputs;
    return { status, stdout, stderr };
  } finally {
    process.chdir(before.cwd);
    setVariables(before.env);
  }
}

let last = Promise.resolve();

/**
 * Calls the built command's `main` in this process, and gives `{ status, stdout, stderr }`. Calls take turns, since
 * each has its own `cwd` and `env`. A test of the start, of signals or of pipes needs a process of its own.
 */
export function runCommand(args, options = {}) {
  const result = last.then(() => runNow(args, options));
  last = result.catch(() => {});
  return result;
}
