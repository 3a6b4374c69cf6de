import { IsccError, type ErrorCode } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { Client, Pool, type ClientConfig, type PoolClient, type QueryResultRow } from 'pg';
import { withoutPassword } from './url.ts';

export { withoutPassword };

/** Runs one statement and gives its rows. Failures are `IsccError`s. */
export type Sql = <Row extends QueryResultRow>(text: string, values?: unknown[]) => Promise<Row[]>;

export interface Database {
  /** The URL without its password, for messages. */
  readonly name: string;
  readonly pool: Pool;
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

const CONNECT_MILLISECONDS = 10_000;

/** The pool's own time limit would also end a wait for a connection that is merely busy. */
class PromptClient extends Client {
  constructor(config?: ClientConfig) {
    super({ ...config, connectionTimeoutMillis: CONNECT_MILLISECONDS });
  }
}

/** By the start of the SQLSTATE. */
const REASONS: [RegExp, ErrorCode, string][] = [
  [/^28/, 'DATABASE_FAILED', 'The server refused the login'],
  [/^3D000/, 'FILE_NOT_FOUND', 'There is no such catalog, as its database must be made first'],
  [/^(?:42501|25006)/, 'DATABASE_FAILED', "This user can't do that in this database"],
  [/^53100/, 'DATABASE_FAILED', "The server's disk is full, and what was added before is safe"],
  [/^55P03/, 'DATABASE_FAILED', 'Another process has kept the catalog locked for too long'],
  [/^(?:08|57P|53300|E[A-Z_]{4,}|$)/, 'DATABASE_UNAVAILABLE', "The server can't be reached"],
];

/** The `cause` is a copy with only `message` and `code`, as the driver's can hold its client. */
export function toIsccError(name: string, error: unknown): IsccError {
  if (error instanceof IsccError) return error;
  const { code: state = '', errors = [error] } = error as { code?: string; errors?: unknown[] };
  const detail = messageOf(errors[0]).replace(/\.$/, '');
  const isLogin = /^SASL\b|\bSSL\b|certificate/.test(detail);
  const [, code, reason] = REASONS.find(([pattern]) => !isLogin && pattern.test(state)) ?? [
    undefined,
    'DATABASE_FAILED',
    isLogin ? 'The login failed' : "The catalog can't be used",
  ];
  const cause = Object.assign(new Error(detail), { code: state });
  return new IsccError(code, `${name}: ${reason}: ${detail}.`, { cause });
}

function checkUrl(url: string): void {
  const refuse = (problem: string) =>
    new IsccError('INVALID_ARGUMENT', `url ${problem}, but got ${withoutPassword(url)}`);
  if (typeof url !== 'string') throw new IsccError('INVALID_ARGUMENT', 'url must be a string.');
  if (!/^postgres(?:ql)?:\/\//i.test(url))
    throw refuse('must start with postgres:// or postgresql://');
  const malformed = refuse(
    'must be like postgres://user:password@host:5432/database, with any of @/?#% in a password or a parameter percent-encoded',
  );
  // The driver would take a part of such a password for the host or the database, and name it.
  if (/#|\/\/.*[/?].*@/s.test(url)) throw malformed;
  try {
    const { port } = new Client({ connectionString: url });
    if (!(port > 0 && port < 65_536)) throw malformed;
  } catch (error) {
    const { syscall } = error as { syscall?: string };
    throw syscall ? refuse(`must name files that can be read (${messageOf(error)})`) : malformed;
  }
}

/** Connects on first use. A call that a restart cuts off fails, and later calls connect anew. */
export function connect(url: string, { connections = 10 } = {}): Database {
  checkUrl(url);
  const name = withoutPassword(url);
  const pool = new Pool({
    connectionString: url,
    max: connections,
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
    allowExitOnIdle: true,
    fallback_application_name: 'iscc-kit',
    Client: PromptClient,
  });
  // A lost connection fails its next query. Unheard, these events would end the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));

  const fail = (error: unknown): never => {
    throw toIsccError(name, error);
  };

  /** Any of the idle connections may have died unnoticed, and nothing is lost by trying the next. */
  async function begin(mode: keyof typeof MODES): Promise<PoolClient> {
    for (let attempt = 0; ; attempt++) {
      const client = await pool.connect();
      try {
        await client.query(`BEGIN ${MODES[mode]}; ${SETTINGS}`);
        return client;
      } catch (error) {
        client.release(true);
        if (attempt === connections) throw error;
      }
    }
  }

  async function run<T>(work: (sql: Sql) => Promise<T>, mode: keyof typeof MODES): Promise<T> {
    const client = await begin(mode).catch(fail);
    let isBroken = false;
    try {
      const result = await work(
        async <Row extends QueryResultRow>(text: string, values?: unknown[]) =>
          (await client.query<Row>(text, values).catch(fail)).rows,
      );
      // After an error that `work` caught, the server answers COMMIT with ROLLBACK.
      const { command } = await client.query('COMMIT').catch(fail);
      if (command === 'COMMIT') return result;
      throw new IsccError('DATABASE_FAILED', `${name}: The transaction was undone after an error.`);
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
    if (closing) throw new IsccError('INVALID_ARGUMENT', `${name}: The catalog is closed.`);
    const running = run(work, mode);
    underWay.add(running);
    return running.finally(() => underWay.delete(running));
  };

  return {
    name,
    pool,
    sql: (text, values) => transaction((sql) => sql(text, values)),
    transaction,
    close: () => (closing ??= Promise.allSettled(underWay).then(() => pool.end())),
  };
}
