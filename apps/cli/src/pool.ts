import { createPool, walk, type Found, type Pool } from '@iscc-kit/batch';
import { checkStdinOnce, STDIN } from './arguments.ts';
import { BUNDLED } from './bundled.ts';
import { exitOnSignals } from './signals.ts';
import { clearStatus } from './terminal.ts';

export interface PoolFlags {
  readonly jobs?: number;
  readonly plugin?: readonly string[];
}

export async function openPool({ jobs = 1, plugin }: PoolFlags): Promise<Pool> {
  exitOnSignals();
  return createPool({
    jobs,
    plugins: plugin,
    streamBytes: Infinity,
    showOutput: true,
    bundled: { plugins: BUNDLED, worker: new URL('child.cjs', import.meta.url) },
  });
}

export async function withPool<T>(flags: PoolFlags, use: (pool: Pool) => Promise<T>): Promise<T> {
  const pool = await openPool(flags);
  try {
    return await use(pool);
  } finally {
    clearStatus();
    await pool.close();
  }
}

/** As `walk`, where `-` is standard input even beside a folder of that name. */
export async function* walkArguments(paths: readonly string[]): AsyncGenerator<Found> {
  checkStdinOnce(paths);
  for (const path of paths) yield* path === STDIN ? [{ path }] : walk([path]);
}
