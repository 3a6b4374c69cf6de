import { createPool, walk, type Found, type Pool, type PoolOptions } from '@iscc-kit/batch';
import { checkStdinOnce, STDIN } from './arguments.ts';
import { BUNDLED } from './bundled.ts';
import { early } from './early-worker.ts';
import { exitOnSignals } from './signals.ts';
import { clearStatus } from './terminal.ts';

// They load with this module, which a lone file does without.
export { identifyWithSidecars, sumTree } from '@iscc-kit/batch';

export interface PoolFlags {
  readonly jobs?: number;
  readonly plugin?: readonly string[];
}

export async function openPool({ jobs = 1, plugin }: PoolFlags, more?: PoolOptions): Promise<Pool> {
  exitOnSignals();
  return createPool({
    jobs,
    ...more,
    plugins: plugin,
    streamBytes: Infinity,
    showOutput: true,
    bundled: {
      plugins: BUNDLED,
      worker: new URL('../bin/worker.js', import.meta.url),
      early: early.worker,
    },
  });
}

export async function withPool<T>(
  flags: PoolFlags,
  use: (pool: Pool) => Promise<T>,
  more?: PoolOptions,
): Promise<T> {
  const pool = await openPool(flags, more);
  try {
    return await use(pool);
  } finally {
    clearStatus();
    await pool.close();
  }
}

/** As `walk`, where `-` is standard input even beside a folder of that name. */
export async function* walkArguments(
  ...[paths, options]: Parameters<typeof walk>
): AsyncGenerator<Found> {
  checkStdinOnce(paths);
  for (const path of paths) yield* path === STDIN ? [{ path }] : walk([path], options);
}
