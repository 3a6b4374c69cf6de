import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

const part = (name) => fileURLToPath(new URL(`jest/${name}.js`, import.meta.url));

export default {
  roots: ['packages', 'apps', 'examples', 'tooling'],
  testMatch: ['**/test/**/*.test.{js,ts}'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2023' } }],
  },
  globalSetup: part('global-setup'),
  testEnvironment: part('environment'),
  testSequencer: part('sequencer'),
  reporters: ['default', part('skip-reporter')],
  // This only ends a hang. Speed is the benchmark's business.
  testTimeout: 120_000,
  // One more than the cores, since some tests mostly wait for a server or a time limit.
  maxWorkers: availableParallelism() + 1,
};
