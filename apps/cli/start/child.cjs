/** The file that the pool starts as a worker. */
require('./load.cjs').load('worker.cjs');
