/** A throwaway PostgreSQL cluster on loopback. */
import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { temporaryFolder } from './folders.js';
import { findPostgres } from './needs.js';

/** Its input ends on `stop()`, and also when this process dies in any way. */
const JANITOR = 'read -r _; "$0" stop -D "$1/data" -m immediate; rm -rf "$1"';

const MOST_AT_ONCE = 6;
const PLAIN = { PATH: process.env.PATH, LC_ALL: 'C' };

/** The data of tests is small, and needn't outlast the machine. */
export const THROWAWAY = {
  fsync: 'off',
  full_page_writes: 'off',
  autovacuum: 'off',
  jit: 'off',
  shared_buffers: '16MB',
  wal_level: 'minimal',
  max_wal_senders: 0,
  wal_init_zero: 'off',
};

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }));

/** PostgreSQL refuses to run as root. */
const serverAccount = () => (process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {});

const password = `secret${randomBytes(12).toString('hex')}`;
let template;

/** A new cluster's files. Making them takes ten times as long as copying them, so a process does it once. */
function makeTemplate(programs, account) {
  const cwd = temporaryFolder({ password });
  if (account.uid) chownSync(cwd, account.uid, account.gid);
  const args = '-D data -U postgres -E UTF8 -A scram-sha-256 --pwfile password -N'.split(' ');
  execFileSync(join(programs, 'initdb'), args, { ...account, cwd, env: PLAIN, stdio: 'pipe' });
  return join(cwd, 'data');
}

/** `settings` are lines of postgresql.conf. The databases belong to `iscc`, who is no superuser. */
export async function startPostgres(settings = THROWAWAY) {
  const programs = findPostgres();
  if (!programs) throw new Error('PostgreSQL is not installed.');
  const account = serverAccount();
  const folder = mkdtempSync(join(tmpdir(), 'iscc-postgres-'));
  if (account.uid) chownSync(folder, account.uid, account.gid);
  const options = { ...account, cwd: folder, env: PLAIN };
  const run = (name, args, input) =>
    execFileSync(join(programs, name), args, {
      ...options,
      input,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  const control = (...args) => void run('pg_ctl', [...args, '-w', '-D', 'data', '-l', 'log']);

  const janitor = spawn('sh', ['-c', JANITOR, join(programs, 'pg_ctl'), folder], {
    ...options,
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const gone = once(janitor, 'exit');
  janitor.unref();

  const port = await freePort();
  const urlOf = (user, database) => `postgres://${user}:${password}@127.0.0.1:${port}/${database}`;
  /** Runs SQL, and gives the rows as lines with `|` between the columns. */
  const psql = (url, sql) => run('psql', ['-XqAt', '-v', 'ON_ERROR_STOP=1', url], sql).trim();
  const administer = (sql) => psql(urlOf('postgres', 'postgres'), sql);

  execFileSync('cp', ['-Rp', (template ??= makeTemplate(programs, account)), 'data'], options);
  const all = { listen_addresses: '127.0.0.1', port, unix_socket_directories: '', ...settings };
  const lines = Object.entries(all).map(([name, value]) => `${name} = '${value}'\n`);
  writeFileSync(join(folder, 'data', 'postgresql.conf'), lines.join(''), { flag: 'a' });
  control('start');
  administer(`CREATE ROLE iscc LOGIN PASSWORD '${password}'`);

  // From version 15, a new database is written through the log unless this is said, which takes twice as long.
  const version = Number(readFileSync(join(folder, 'data', 'PG_VERSION'), 'utf8'));
  const strategy = version >= 15 ? 'STRATEGY FILE_COPY' : '';
  let count = 0;
  const spares = new Map();
  return {
    port,
    password,
    psql,
    administer,
    dump: (url, ...args) => run('pg_dump', [...args, url]).replace(/^\\(?:un)?restrict .*\n/gm, ''),
    /** The URL of a new, empty database. `clauses` are those of CREATE DATABASE. */
    newDatabase(clauses = '') {
      if (!spares.get(clauses)?.length) {
        // Starting psql takes longer than making one, so the more are asked for, the more are made at once.
        const names = Array.from(
          { length: Math.min(count + 1, MOST_AT_ONCE) },
          () => `catalog${++count}`,
        );
        const rest = `OWNER iscc TEMPLATE template0 ${strategy} ${clauses}`;
        administer(names.map((name) => `CREATE DATABASE ${name} ${rest};`).join('\n'));
        spares.set(clauses, names);
      }
      return urlOf('iscc', spares.get(clauses).shift());
    },
    /** The mode `immediate` is a crash. `whileDown` is awaited before the server starts again. */
    async restart({ mode = 'fast', whileDown } = {}) {
      control('stop', '-m', mode);
      try {
        await whileDown?.();
      } finally {
        control('start');
      }
    },
    async stop() {
      janitor.ref();
      janitor.stdin.end();
      await gone;
    },
  };
}
