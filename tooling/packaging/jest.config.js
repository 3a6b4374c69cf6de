import base from '../testing/jest.js';

/** These install from the registry and take minutes, so they stand apart from `npm test`. */
export default {
  ...base,
  roots: ['checks'],
  testMatch: ['**/*.check.js'],
  globalSetup: './pack-once.js',
};
