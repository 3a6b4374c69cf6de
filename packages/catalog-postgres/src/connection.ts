import { IsccError } from '@iscc-kit/codec';
import type { PoolClient, QueryResultRow } from 'pg';
import { toConnectionError, toIsccError } from './errors.ts';
import { createConnections } from './pool.ts';
import { withoutPassword } from './url.ts';

/** Runs one statement and gives its rows. Failures are `IsccError`s. */
export type Sql = <Row extends QueryResultRow>(text: string, values?: unknown[]) => Promise<Row[]>;

export interface Database {
  /** The URL without its password, for messages. */
  readonly name: string;
  /** A connection outside any transaction, which the caller releases. */
  take(): Promise<PoolClient>;
  /** One statement in a transaction of its own. */
  readonly sql: Sql;
  /** All of `work` or none of it, on one connection. It takes no lock. */
  transaction<T>(work: (sql: Sql) => Promise<T>, mode?: keyof typeof MODES): Promise<T>;
  /** Waits for the transactions under way. */
  close(): Promise<void>;
}

const MODES = {
  // Whatever the server's default: a statement must see what the lock's last holder wrote.
  write: 'ISOLATION LEVEL READ COMMITTED',
  snapshot: 'ISOLATION LEVEL REPEATABLE READ READ ONLY',
};

/** A machine that is lost in a transaction gives up its locks before others give up waiting. */
const SETTINGS = `SET LOCAL lock_timeout = '10min';
  SET LOCAL idle_in_transaction_session_timeout = '5min'; SET LOCAL jit = off`;

/** Connects on first use. A call that a restart cuts off fails, and later calls connect anew. */
export function connect(url: string, { connections = 10 } = {}): Database {
  const pool = createConnections(url, connections);
  const name = withoutPassword(url);
  const fail = (error: unknown): never => {
    throw toIsccError(name, error);
  };

  /** Any of the idle connections may have died unnoticed, and nothing is lost by trying the next. */
  async function begin(mode: keyof typeof MODES): Promise<PoolClient> {
    for (let attempt = 0; ; attempt++) {
      const client = await pool.take();
      try {
        await client.query(`BEGIN ${MODES[mode]}; ${SETTINGS}`);
        return client;
      } catch (error) {
        client.release(true);
        if (attempt === connections) throw toConnectionError(name, error);
      }
    }
  }

  async function run<T>(work: (sql: Sql) => Promise<T>, mode: keyof typeof MODES): Promise<T> {
    const client = await begin(mode);
    let isBroken = false;
    try {
      const result = await work(
        async <Row extends QueryResultRow>(text: string, values?: unknown[]) =>
          (await client.query<Row>(text, values).catch(fail)).rows,
      );
      // After an error that `work` caught, the server answers COMMIT with ROLLBACK.
      const { command } = await client.query('COMMIT').catch(fail);
      if (command === 'COMMIT') return result;
      throw new IsccError('DATABASE_FAILED', 'The transaction was undone after an error.', {
        subject: name,
      });
    } catch (error) {
      await client.query('ROLLBACK').catch(() => (isBroken = true));
      throw error;
    } finally {
      client.release(isBroken);
    }
  }

  const underWay = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;
  const transaction: Database['transaction'] = async (work, mode = 'write') => {
    if (closing)
      throw new IsccError('INVALID_ARGUMENT', 'The catalog is closed.', { subject: name });
    const running = run(work, mode);
    underWay.add(running);
    return running.finally(() => underWay.delete(running));
  };

  return {
    name,
    take: () => pool.take(),
    sql: (text, values) => transaction((sql) => sql(text, values)),
    transaction,
    close: () => (closing ??= Promise.allSettled(underWay).then(() => pool.end())),
  };
}
