/** graphile-worker hands the jobs out, and repeats those that throw. This is all that we use of it. */
import { Logger, runMigrations, runTaskList } from 'graphile-worker';
import type { Pool } from 'pg';
import { toIsccError, type Database } from '../connection.ts';

const SCHEMA = 'iscc_queue';
const TASK = 'read';

/** Its messages can hold whole clients, passwords included. Callers report the errors themselves. */
const SETTINGS = { schema: SCHEMA, logger: new Logger(() => () => {}), noHandleSignals: true };

/** $1 are ids of `iscc.jobs`. We give a job up ourselves, with a reason, so the library never must. */
export const ADD = `SELECT count(*) FROM ${SCHEMA}.add_jobs(ARRAY(
  SELECT ('${TASK}', json_build_object('id', id::text), NULL, NULL, 32767, NULL, NULL, NULL)::${SCHEMA}.job_spec
  FROM unnest($1::bigint[]) AS id))`;

/** $1 are ids of runners. Left to itself, the library would wait four hours. */
export const UNLOCK = `SELECT ${SCHEMA}.force_unlock_workers($1::text[])`;

/** The library's migration tries only twice when others are at it too, so it runs under a lock. */
export function install(database: Database): Promise<void> {
  return database.transaction(async (sql) => {
    await sql('SELECT pg_advisory_xact_lock(1230193475, 1)');
    await runMigrations({ ...SETTINGS, pgPool: database.pool }).catch((error: unknown) => {
      throw toIsccError(database.name, error);
    });
  });
}

export interface Delivery {
  /** In `iscc.jobs`. */
  readonly id: string;
  readonly runner: string;
  /** From 1. */
  readonly attempt: number;
  /** Null if no attempt threw, which leaves the death of its workers. */
  readonly lastError: string | null;
}

export interface RunnerOptions {
  readonly concurrency: number;
  readonly pollMilliseconds: number;
  readonly handle: (delivery: Delivery) => Promise<void>;
  /** Awaited before the runner's first statement. */
  readonly announce: (runner: string) => Promise<unknown>;
  /** Repeats a statement until it works. It gives undefined if it gives up, and never throws. */
  readonly insist: <T>(statement: () => Promise<T>) => Promise<T | undefined>;
}

export interface Runner {
  /** The name under which it locks jobs. */
  readonly id: string;
  /** Takes no more jobs, and waits for those that it has. */
  stop(): Promise<void>;
}

/**
 * The library doesn't await the statement that completes a job, so its failure in a restart would end
 * the process. It therefore gets a pool whose statements don't fail. Only its listener, which asks
 * with a callback and reconnects by itself, gets a real connection.
 */
export function startRunner({ pool }: Database, options: RunnerOptions): Runner {
  const underWay = new Set<Promise<unknown>>();
  async function run(statement: { text: string }) {
    await announced;
    return (await options.insist(() => pool.query(statement))) ?? { rows: [] };
  }
  function query(statement: { text: string }) {
    const running = run(statement).finally(() => underWay.delete(running));
    underWay.add(running);
    return running;
  }
  const patientPool = {
    connect: (listen?: Parameters<Pool['connect']>[0]) =>
      listen ? pool.connect(listen) : Promise.resolve({ query, release() {} }),
  };

  const { concurrency, pollMilliseconds: pollInterval } = options;
  const runner = runTaskList(
    { ...SETTINGS, concurrency, pollInterval },
    {
      [TASK]: (payload, { job }) =>
        options.handle({
          id: (payload as { id: string }).id,
          runner: job.locked_by!,
          attempt: job.attempts,
          lastError: job.last_error,
        }),
    },
    patientPool as unknown as Pool,
  );
  // The library awaits its connection, so this is set before any statement runs.
  const announced: Promise<unknown> = options.announce(runner.id);

  return {
    id: runner.id,
    async stop() {
      await runner.gracefulShutdown();
      await Promise.all([announced, ...underWay]);
    },
  };
}
