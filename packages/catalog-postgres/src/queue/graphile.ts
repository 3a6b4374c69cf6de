/** graphile-worker hands the jobs out, and repeats those that throw. This is all that we use of it. */
import { messageOf } from '@iscc-kit/codec/check';
import { Logger, runMigrations, runTaskList } from 'graphile-worker';
import type { Pool, PoolClient, QueryConfig } from 'pg';
import type { Database } from '../connection.ts';
import { toIsccError } from '../errors.ts';

export const SCHEMA = 'iscc_queue';
const TASK = 'read';

/** Its messages can hold whole clients, passwords included. Callers report the errors themselves. */
const SETTINGS = { schema: SCHEMA, logger: new Logger(() => () => {}), noHandleSignals: true };

/** $1 are ids of `iscc.jobs`. We give a job up ourselves, with a reason, so the library never must. */
export const ADD = `SELECT count(*) FROM ${SCHEMA}.add_jobs(ARRAY(
  SELECT ('${TASK}', json_build_object('id', id::text), NULL, NULL, 32767, NULL, NULL, NULL)::${SCHEMA}.job_spec
  FROM unnest($1::bigint[]) AS id))`;

/** $1 are ids of runners. Left to itself, the library would wait four hours. */
export const UNLOCK = `SELECT ${SCHEMA}.force_unlock_workers($1::text[])`;

/** The ids of the jobs that the library has yet to finish, as a query. */
export const PENDING = `SELECT (payload->>'id')::bigint AS id FROM ${SCHEMA}._private_jobs
  WHERE attempts < max_attempts OR locked_at IS NOT NULL`;

/** The ids of the runners that hold jobs, as a query. */
export const HOLDERS = `SELECT locked_by AS id FROM ${SCHEMA}._private_jobs WHERE locked_by IS NOT NULL`;

/**
 * A notice on this channel stops each of the library's workers in the database, whatever its schema.
 * So we neither send nor hear it. A migration of ours needs a new version of the catalog's schema instead.
 */
const MIGRATION_CHANNEL = 'worker:migrate';

/** Makes the library's tables, or brings them up to date. */
export async function migrateLibrary(database: Database): Promise<void> {
  const client = await database.take();
  const query = async (statement: string | QueryConfig, values?: unknown[]) =>
    values?.[0] === MIGRATION_CHANNEL ? { rows: [] } : client.query(statement, values);
  const quietPool = {
    connect: async () => ({ query, release() {} }),
    // The library warns of a pool that has no handlers for errors. Ours has them.
    listeners: () => [() => {}],
  };
  try {
    await runMigrations({ ...SETTINGS, pgPool: quietPool as unknown as Pool });
  } catch (error) {
    throw toIsccError(database.name, error);
  } finally {
    client.release(true);
  }
}

type Listen = (error?: unknown, client?: object, release?: () => void) => void;

/** The connection on which the library hears of new jobs. */
const listenerOn = (client: PoolClient) => ({
  on: client.on.bind(client),
  removeListener: client.removeListener.bind(client),
  query: (text: string) => client.query(`${text}; UNLISTEN "${MIGRATION_CHANNEL}"`),
});

async function queryOnce(database: Database, statement: QueryConfig) {
  const client = await database.take();
  try {
    const result = await client.query(statement);
    client.release();
    return result;
  } catch (error) {
    client.release(true);
    throw error;
  }
}

const LONGEST_MESSAGE = 2000;

/** The library stores an error's message, and PostgreSQL takes neither NUL nor a lone surrogate. */
function toStorable(error: unknown): never {
  const escape = (character: string) => JSON.stringify(character).slice(1, -1);
  throw new Error(
    messageOf(error)
      .slice(0, LONGEST_MESSAGE)
      .replaceAll(/[\p{Cc}\p{Cs}]/gu, escape),
  );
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
export function startRunner(database: Database, options: RunnerOptions): Runner {
  const underWay = new Set<Promise<unknown>>();
  async function run(statement: QueryConfig) {
    await announced;
    return (await options.insist(() => queryOnce(database, statement))) ?? { rows: [] };
  }
  function query(statement: QueryConfig) {
    const running = run(statement).finally(() => underWay.delete(running));
    underWay.add(running);
    return running;
  }
  const patientPool = {
    connect: (listen?: Listen) =>
      listen
        ? database
            .take()
            .then((client) => listen(undefined, listenerOn(client), () => client.release()), listen)
        : Promise.resolve({ query, release() {} }),
  };

  const { concurrency, pollMilliseconds: pollInterval } = options;
  const runner = runTaskList(
    { ...SETTINGS, concurrency, pollInterval },
    {
      [TASK]: (payload, { job }) =>
        options
          .handle({
            id: (payload as { id: string }).id,
            runner: job.locked_by!,
            attempt: job.attempts,
            lastError: job.last_error,
          })
          .catch(toStorable),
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
