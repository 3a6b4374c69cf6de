/** `npm run check:runtimes [-- NAME...]`: the conformance suite, the walk and the pool on each runtime. */
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { root } from '../setup/ensure.js';
import { install, RUNTIMES } from './install.js';

const SUITE = join(root, 'tooling/conformance/test');
/** This one checks the docs against the command, and not the library. */
const LEFT_OUT = 'requirements.test.js';
const FILES = [
  ...readdirSync(SUITE)
    .filter((name) => name.endsWith('.test.js') && name !== LEFT_OUT)
    .map((name) => join(SUITE, name)),
  join(root, 'tooling/runtimes/batch.check.js'),
];

const OPTIONS = {
  cwd: root,
  // With extra certificates, each start of Node takes twice as long.
  env: {
    ...process.env,
    NODE_EXTRA_CA_CERTS: undefined,
    DENO_NO_UPDATE_CHECK: '1',
    DO_NOT_TRACK: '1',
  },
  // This only ends a hang.
  timeout: 300_000,
};

function runFile({ name, program, file }) {
  const args = [...RUNTIMES[name].args, join(root, 'tooling/runtimes/run-file.js'), file];
  return new Promise((resolve) => {
    execFile(program, args, OPTIONS, (error, stdout, stderr) => {
      const output = error ? `FAILED (${error.signal ?? error.code})\n${stdout}${stderr}` : stdout;
      console.log(`${name} ${basename(file)}: ${output.trim()}`);
      if (error) process.exitCode = 1;
      resolve();
    });
  });
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(RUNTIMES);
const jobs = names.flatMap((name) => {
  if (!RUNTIMES[name]) throw new Error(`The runtimes are ${Object.keys(RUNTIMES).join(', ')}.`);
  const program = install(RUNTIMES[name]);
  return FILES.map((file) => ({ name, program, file }));
});
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    while (jobs.length > 0) await runFile(jobs.shift());
  }),
);
