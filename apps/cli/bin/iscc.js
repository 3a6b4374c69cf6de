#!/usr/bin/env node
// This folder is CommonJS, which spares each start the loader of ES modules.
require('node:module').enableCompileCache?.();

const args = process.argv.slice(2);
const worker = require('../dist/early.cjs').startIfNeeded(args);
const { main } = require('../dist/main.cjs');

// Work that waits for what can never come is no success. Node gives 13 for it in an ES module.
process.exitCode = 13;

void main(args, process, worker).then((status) => {
  process.exitCode = status;
  // After a failure, a stream that was left half read could keep the process alive.
  if (status !== 0) process.stderr.write('', () => process.stdout.write('', () => process.exit()));
});
