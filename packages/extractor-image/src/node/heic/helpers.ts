/** Threads that decode tiles. Nothing waits for one, so one that fails or never starts only costs speed. */
import { existsSync, readFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';

/** With more, the thread that puts the tiles together is the one that holds all up. */
const MOST_HELPERS = 7;

/** They serve every picture, and keep no process alive. */
const helpers: Worker[] = [];

/** Where this module finds its manifest, in this package and in the command's bundle. */
const HOMES = {
  '@iscc-kit/extractor-image': '../../../package.json',
  '@iscc-kit/cli': '../package.json',
};

/** The files beside anyone else's bundle are not ours to start. */
const isAtHome = () =>
  Object.entries(HOMES).some(([name, path]) => {
    const manifest = new URL(path, import.meta.url);
    if (!existsSync(manifest)) return false;
    return (JSON.parse(readFileSync(manifest, 'utf8')) as { name?: string }).name === name;
  });

export function startHelpers(wanted: number): Worker[] {
  const count = Math.min(wanted, MOST_HELPERS);
  try {
    while (helpers.length < count && isAtHome()) {
      // The host's flags, such as --input-type, aren't meant for this thread.
      const helper = new Worker(new URL('iscc-tile-worker.js', import.meta.url), { execArgv: [] });
      helper.on('error', () => {}).unref();
      helpers.push(helper);
    }
  } catch {
    // Threads are forbidden here, or this is a CommonJS bundle, which has no `import.meta`.
  }
  return helpers.slice(0, count);
}
