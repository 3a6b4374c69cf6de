import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { IsccError } from '@iscc-kit/codec';
import { checkArray, checkBoolean, checkOptions, invalidArgument } from '@iscc-kit/codec/check';
import type { Plugin } from 'iscc-kit';
import type { EarlyWorker } from '../early.ts';

export interface PoolOptions {
  /** How many files are read at once, each in a process. One for each core by default. */
  jobs?: number | undefined;
  /** More plugins than the installed first-party ones, as package names or paths. */
  plugins?: readonly (string | Plugin)[] | undefined;
  /** How many calls may wait for a worker. A further one fails with `BUSY`. 1000 by default. */
  queue?: number | undefined;
  /** The most bytes that a stream may have. 1 GiB by default. */
  streamBytes?: number | undefined;
  /** Let what plugins print reach standard error. */
  showOutput?: boolean | undefined;
  /** Run the workers below normal priority, so that a server's own thread never waits for a core. */
  lowPriority?: boolean | undefined;
  /** For a bundled program: the plugins in it, and its script that passes the same to `serve`. */
  bundled?: {
    readonly plugins: readonly Plugin[];
    readonly worker: string | URL;
    /** From `startEarlyWorker`. A pool of one job and no more `plugins` takes it. */
    readonly early?: EarlyWorker;
  };
}

const NAMES = ['jobs', 'plugins', 'queue', 'streamBytes', 'showOutput', 'lowPriority', 'bundled'];

function checkCount(name: string, value: number, least: number, mayBeInfinite = true): void {
  if ((Number.isInteger(value) || (mayBeInfinite && value === Infinity)) && value >= least) return;
  throw invalidArgument(name, `a whole number from ${least}`, value);
}

function ownWorker(): string {
  try {
    const require = createRequire(import.meta.url);
    const { name } = require('../../package.json') as { name?: string };
    if (name === '@iscc-kit/batch') return require.resolve('../iscc-worker.js');
  } catch {
    // A bundle may lie in no package, and a CommonJS one has no `import.meta`.
  }
  throw new IsccError(
    'UNSUPPORTED',
    "The pool can't find its worker, as @iscc-kit/batch was bundled.",
    { remedy: 'Keep that package external, or name the worker', option: 'bundled' },
  );
}

function workerOf({ plugins, worker }: NonNullable<PoolOptions['bundled']>): string {
  checkArray('bundled.plugins', plugins);
  const path = typeof worker === 'object' ? fileURLToPath(worker.href) : worker;
  if (!existsSync(path)) throw invalidArgument('bundled.worker', 'a script that exists', path);
  return path;
}

export function settingsOf(options: PoolOptions) {
  checkOptions(options, NAMES);
  const { jobs = availableParallelism(), queue = 1000, streamBytes = 2 ** 30 } = options;
  const { plugins = [], showOutput = false, lowPriority = false, bundled } = options;
  checkCount('jobs', jobs, 1, false);
  checkCount('queue', queue, 0);
  checkCount('streamBytes', streamBytes, 0);
  checkArray('plugins', plugins);
  checkBoolean('showOutput', showOutput);
  checkBoolean('lowPriority', lowPriority);
  const names = plugins.filter((plugin) => typeof plugin === 'string');
  const script = bundled ? workerOf(bundled) : ownWorker();
  const early = jobs === 1 && names.length === 0 && showOutput ? bundled?.early : undefined;
  return {
    jobs,
    early,
    queue,
    streamBytes,
    names,
    showOutput,
    lowPriority,
    script,
    home: process.cwd(),
  };
}

export type Settings = ReturnType<typeof settingsOf>;
