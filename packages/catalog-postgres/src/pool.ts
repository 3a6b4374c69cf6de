/** From a URL to connections. */
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { Client, Pool, type ClientConfig, type PoolClient } from 'pg';
import { toConnectionError, isUnreachable } from './errors.ts';
import { passwordFromFile } from './password-file.ts';
import { takeTlsParameters, transportsOf } from './tls.ts';
import { withoutPassword } from './url.ts';

const CONNECT_MILLISECONDS = 10_000;

class CatalogClient extends Client {
  constructor(config?: ClientConfig) {
    // The pool's own time limit would also end a wait for a connection that is merely busy.
    super({ ...config, connectionTimeoutMillis: CONNECT_MILLISECONDS });
    // As an option, this would be overridden by the URL, even by one without a password.
    if (!this.password) Object.assign(this, { password: () => passwordFromFile(this) });
    // The driver leaves the socket open when it gives up a login itself.
    this.connection.once('error', () => this.connection.stream.destroy());
  }
}

/** The driver's settings for each way to connect. */
function configsOf(url: string): ClientConfig[] {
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
    const { rest: connectionString, given } = takeTlsParameters(url);
    const client = new Client({ connectionString, ssl: true });
    if (!(client.port > 0 && client.port < 65_536)) throw malformed;
    const isSocket = client.host.startsWith('/');
    const isDirect = Reflect.get(client, 'sslNegotiation') === 'direct';
    return transportsOf(given, { isSocket, isDirect }).map((ssl) => ({ connectionString, ssl }));
  } catch (error) {
    if (error instanceof IsccError) throw error;
    const { syscall } = error as { syscall?: string };
    throw syscall ? refuse(`must name files that can be read (${messageOf(error)})`) : malformed;
  }
}

/** These say only that the server wants the other way. */
const WRONG_WAY = /does not support SSL|pg_hba\.conf/;

export interface Connections {
  /** Failures are `IsccError`s. */
  take(): Promise<PoolClient>;
  end(): Promise<void>;
}

export function createConnections(url: string, most: number): Connections {
  const pools = configsOf(url).map((config) => {
    const pool = new Pool({
      ...config,
      max: most,
      keepAlive: true,
      keepAliveInitialDelayMillis: 30_000,
      allowExitOnIdle: true,
      fallback_application_name: 'iscc-kit',
      Client: CatalogClient,
    });
    // A lost connection fails its next query. Unheard, these events would end the process.
    pool.on('error', () => {});
    pool.on('connect', (client) => client.on('error', () => {}));
    return pool;
  });
  let lastUsed = pools[0]!;

  return {
    /** The way that worked last is tried first, and the other if the server refuses it. */
    async take() {
      const refusals: IsccError[] = [];
      for (const pool of new Set([lastUsed, ...pools])) {
        try {
          const client = await pool.connect();
          lastUsed = pool;
          return client;
        } catch (cause) {
          const error = toConnectionError(withoutPassword(url), cause);
          if (isUnreachable(error) || error.code === 'FILE_NOT_FOUND') throw error;
          refusals.push(error);
        }
      }
      throw refusals.find(({ message }) => !WRONG_WAY.test(message)) ?? refusals.at(-1)!;
    },
    async end() {
      await Promise.all(pools.map((pool) => pool.end()));
    },
  };
}
