require('./load.cjs').load('worker.cjs');
