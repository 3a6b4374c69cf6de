import { relative, sep } from 'node:path';
import Sequencer from '@jest/test-sequencer';

/** The tests that start the most programs, and then those that also take much memory. */
const FIRST = [
  /^(?:apps\/(?:cli|web)|packages\/(?:batch|catalog-postgres|extractor-av))\//,
  /^(?:apps|tooling)\//,
  /./,
];

function turnOf({ path, context }) {
  const name = relative(context.config.rootDir, path).replaceAll(sep, '/');
  return FIRST.findIndex((pattern) => pattern.test(name));
}

/**
 * Starting a program takes longer the more memory a worker holds, and a worker only grows. Such tests
 * are also the longest, and one that started last would leave the other cores idle.
 */
export default class ProgramsFirst extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).toSorted((a, b) => turnOf(a) - turnOf(b));
  }
}
