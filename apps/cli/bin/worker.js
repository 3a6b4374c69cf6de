// The file that the pool starts as a worker.
require('node:module').enableCompileCache?.();
require('../dist/worker.cjs');
