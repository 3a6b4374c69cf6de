import { fileURLToPath } from 'node:url';

export default {
  roots: ['packages', 'apps', 'examples', 'tooling'],
  testMatch: ['**/test/**/*.test.{js,ts}'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2023' } }],
  },
  reporters: ['default', fileURLToPath(new URL('skip-reporter.js', import.meta.url))],
  // This only ends a hang. Speed is the benchmark's business.
  testTimeout: 120_000,
  maxWorkers: '100%',
};
