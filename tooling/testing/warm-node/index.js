/**
 * Runs scripts one after another in one Node, whose modules stay loaded. Starting and loading take most
 * of a short run. A test of the start itself, of signals, pipes or temporary files needs a Node of its own.
 */
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { closeSync, openSync, readFileSync, readSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from '../folders.js';

const HOST = fileURLToPath(new URL('host.cjs', import.meta.url));

/** Both ends of a named pipe. Unlike those of a child's pipe, they can be used without the event loop. */
function pipeAt(path) {
  // Opening one end waits for the other, unless that is open already.
  const both = openSync(path, 'r+');
  const ends = { reading: openSync(path, 'r'), writing: openSync(path, 'w') };
  closeSync(both);
  return ends;
}

function startHost() {
  const folder = temporaryFolder();
  execFileSync('mkfifo', ['orders', 'answers'], { cwd: folder });
  const [orders, answers] = ['orders', 'answers'].map((name) => pipeAt(join(folder, name)));
  const outputs = ['stdout', 'stderr'].map((name) => join(folder, name));
  const given = [...outputs.map((path) => openSync(path, 'a')), orders.reading, answers.writing];
  spawn(process.execPath, [HOST], { stdio: ['ignore', ...given] }).unref();
  for (const descriptor of given) closeSync(descriptor);
  return { orders: orders.writing, answers: answers.reading, outputs };
}

let host;

/**
 * Gives `{ status, stdout, stderr }` as `spawnSync` would, once the script has left the event loop empty or has
 * ended the process. `script` is an absolute path. It runs anew each time, and what it imports only once.
 * The workers of its pools may have served earlier runs.
 */
export function runInWarmNode(script, args = [], options = {}) {
  const { cwd = process.cwd(), env = process.env, input = '', ...others } = options;
  assert.deepEqual(others, {}, 'These options need a Node of their own.');
  const { orders, answers, outputs } = (host ??= startHost());
  for (const path of outputs) truncateSync(path);
  const order = { script, args, cwd, env, input: Buffer.from(input).toString('base64') };
  writeFileSync(orders, `${JSON.stringify(order)}\n`);
  const answer = Buffer.alloc(2);
  // There is none if a signal has ended it.
  const [status = null, goesOn = false] = answer.subarray(0, readSync(answers, answer));
  if (!goesOn) {
    // Node prints an uncaught error after the answer. The pipe ends when the process is gone.
    readSync(answers, answer);
    for (const descriptor of [orders, answers]) closeSync(descriptor);
    host = undefined;
  }
  const [stdout, stderr] = outputs.map((path) => readFileSync(path, 'utf8'));
  return { status, stdout, stderr };
}
