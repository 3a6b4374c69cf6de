#!/usr/bin/env node
// This folder is CommonJS, which spares each start the loader of ES modules.
const { load } = require('../dist/load.cjs');

const args = process.argv.slice(2);
const worker = load('early.cjs').startIfNeeded(args);
const { main } = load('main.cjs');

/** Work that waits for what can never come is no success. Node gives 13 for it in an ES module. */
const failUnfinished = () => (process.exitCode ||= 13);

process.once('beforeExit', failUnfinished);
void main(args, worker).finally(() => process.off('beforeExit', failUnfinished));
