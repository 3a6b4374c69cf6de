import { relative, sep } from 'node:path';
import Sequencer from '@jest/test-sequencer';

/** The tests in these folders start the most programs. */
const SLOW_FOLDERS = ['apps', 'tooling'];

const isSlow = ({ path, context }) =>
  SLOW_FOLDERS.includes(relative(context.config.rootDir, path).split(sep)[0]);

/** A long file that starts last leaves the other cores idle, and on a first run Jest knows no times. */
export default class SlowFirst extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).toSorted((a, b) => isSlow(b) - isSlow(a));
  }
}
