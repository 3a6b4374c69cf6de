import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

const part = (name) => fileURLToPath(new URL(`jest/${name}.js`, import.meta.url));

export default {
  roots: ['packages', 'apps', 'examples', 'tooling'],
  testMatch: ['**/test/**/*.test.js'],
  // Jest's own runner loads and compiles every module anew for each test file. This one keeps them, in plain Node.
  runner: part('runner'),
  globalSetup: part('global-setup'),
  setupFilesAfterEnv: [part('time-limit'), part('optimize-late')],
  testSequencer: part('sequencer'),
  reporters: ['default', part('skip-reporter')],
  // One more than the cores, since some tests mostly wait for a server or a time limit.
  maxWorkers: availableParallelism() + 1,
};
