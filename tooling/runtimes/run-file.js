/**
 * Runs the test file in the argument, with as much of jest's globals as the conformance suite uses.
 * Jest itself needs Node, and would put its own module loader in place of the runtime's.
 */
import { createRequire } from 'node:module';
import process from 'node:process';
import { pathToFileURL } from 'node:url';

// Each runtime makes different imports of these CommonJS packages' exports.
const require = createRequire(import.meta.url);
const { expect } = require('expect');
const { bind } = require('jest-each');

const isNode = !('bun' in process.versions || 'deno' in process.versions);

function isLeftOut(title) {
  // The cap counts reserved memory too, which other runtimes take by the gigabyte.
  if (/is refused within \d+ MB$/.test(title)) return !isNode;
  // Each takes seconds in ffmpeg, and has a neighbour that runs the same code of ours.
  if (/^(?:audio|video)\/.* under a wrong name|^at the threshold 0\.8/.test(title)) return true;
  // Its program lies outside the workspace, from where Deno doesn't resolve our packages' imports.
  return 'deno' in process.versions && title.startsWith('in a worker thread it prints nothing');
}

const tests = [];
const cleanUps = [];
const titles = [];

function describe(title, body) {
  titles.push(title);
  body();
  titles.pop();
}
function test(title, body) {
  if (isLeftOut(title)) console.log(`left out: ${title}`);
  else tests.push({ title: [...titles, title].join(' › '), body });
}
describe.each = bind(describe, false);
test.each = bind(test, false);
// A check that lacks its data or programs has shown nothing.
test.skip = (title) => test(title, () => Promise.reject(new Error('It was skipped.')));

const afterAll = (cleanUp) => cleanUps.push(cleanUp);
Object.assign(globalThis, { describe, test, afterAll, expect });

// A test that never settles can let the process end early.
process.exitCode = 1;
await import(pathToFileURL(process.argv[2]).href);

let passed = 0;
for (const { title, body } of tests) {
  try {
    await body();
    passed++;
  } catch (error) {
    console.log(`FAILED ${title}\n${error.stack}\n`);
  }
}
for (const cleanUp of cleanUps.toReversed()) await cleanUp();
console.log(`${passed} of ${tests.length} passed`);
if (passed > 0 && passed === tests.length) process.exitCode = 0;
