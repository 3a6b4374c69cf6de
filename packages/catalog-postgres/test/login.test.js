import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, chownSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describeWith, temporaryFolder } from '@iscc-kit/testing';
import { connect } from '../dist/connection.js';
import { useServer } from './server.js';

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
const HOW = `SELECT CASE WHEN ssl THEN 'tls' ELSE 'plain' END AS how FROM pg_stat_ssl WHERE pid = pg_backend_pid()`;

const RULES = `hostssl tls all all scram-sha-256
hostnossl plain all all scram-sha-256
hostssl certified all all cert
host postgres all all scram-sha-256`;

/** How the connection is made, or the error. */
async function ours(url, env = {}) {
  const before = process.env;
  process.env = { ...before, ...env };
  try {
    const database = connect(url);
    return (await database.sql(HOW).finally(() => database.close()))[0].how;
  } catch (error) {
    return error;
  } finally {
    process.env = before;
  }
}

/** A refusal must not pass for an outage, which a worker would wait out. */
const outcomeOf = (result) =>
  ['DATABASE_FAILED', 'INVALID_ARGUMENT'].includes(result.code) ? 'refused' : result;

describeWith('postgres', 'a login', () => {
  const server = useServer();
  const urlOf = (database, query = '', host = '127.0.0.1') =>
    `postgres://iscc:${server.password}@${host}:${server.port}/${database}?${query}`;
  function psql(url) {
    try {
      return server.psql(url, HOW);
    } catch {
      return 'refused';
    }
  }

  /** Gives the outcomes, each of which is that of psql too. */
  async function inEachMode(database, query, host) {
    const urls = MODES.map((mode) => urlOf(database, `sslmode=${mode}${query ?? ''}`, host));
    const outcomes = [];
    for (const url of urls) outcomes.push(outcomeOf(await ours(url)));
    expect(outcomes).toEqual(urls.map(psql));
    return outcomes.join(' ');
  }

  test('to a server without TLS is as in psql', async () => {
    expect(await inEachMode('postgres')).toBe('plain plain plain refused refused refused');
    expect((await ours(urlOf('postgres', 'sslmode=requir'))).message).toMatch(/sslmode must be/);
  });

  describe('to a server with TLS', () => {
    let folder;
    const file = (name) => join(folder, name);
    beforeAll(async () => {
      folder = server.administer('SHOW data_directory');
      for (const name of ['server', 'other', 'iscc']) {
        const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${name}
          -addext subjectAltName=IP:127.0.0.1 -keyout ${name}.key -out ${name}.crt`;
        execFileSync('openssl', request.split(/\s+/), { cwd: folder, stdio: 'pipe' });
      }
      const { uid, gid } = statSync(folder);
      for (const name of readdirSync(folder).filter((one) => /\.(?:key|crt)$/.test(one)))
        chownSync(file(name), uid, gid);
      writeFileSync(file('pg_hba.conf'), RULES);
      server.administer(`CREATE DATABASE tls; CREATE DATABASE plain; CREATE DATABASE certified;
        ALTER SYSTEM SET ssl = on; ALTER SYSTEM SET ssl_ca_file = 'iscc.crt'; SELECT pg_reload_conf()`);
      while (server.administer('SHOW ssl') !== 'on') await setTimeout(20);
    });

    test.each([
      ['postgres', undefined, '127.0.0.1', 'plain plain tls tls refused refused'],
      ['postgres', 'server', '127.0.0.1', 'plain plain tls tls tls tls'],
      ['postgres', 'server', 'localhost', 'plain plain tls tls tls refused'],
      ['postgres', 'other', '127.0.0.1', 'plain plain plain refused refused refused'],
      ['tls', 'server', '127.0.0.1', 'refused tls tls tls tls tls'],
      ['plain', 'server', '127.0.0.1', 'plain plain plain refused refused refused'],
    ])('is as in psql: database %s, root %s, host %s', async (database, root, host, outcomes) => {
      const query = root && `&sslrootcert=${file(`${root}.crt`)}`;
      expect(await inEachMode(database, query, host)).toBe(outcomes);
    });

    test("is as in psql with a client's certificate", async () => {
      const query = `&sslcert=${file('iscc.crt')}&sslkey=${file('iscc.key')}`;
      expect(await inEachMode('certified', query)).toBe('refused tls tls tls refused refused');
    });

    test.each([
      ['', {}, 'tls'],
      ['', { PGSSLMODE: 'disable' }, 'plain'],
      ['', { PGSSLMODE: 'require' }, 'tls'],
      ['', { PGSSLMODE: 'verify-full' }, 'refused'],
      ['', { PGSSLMODE: 'verify-full', PGSSLROOTCERT: 'server.crt' }, 'tls'],
      ['', { PGSSLMODE: 'require', PGSSLROOTCERT: 'other.crt' }, 'refused'],
      ['sslmode=disable', { PGSSLMODE: 'require' }, 'plain'],
      ['sslrootcert=system', {}, 'refused'],
      ['sslmode=require&sslrootcert=system', {}, 'refused'],
      ['ssl=true', {}, 'refused'],
      ['sslmode=no-verify', {}, 'tls'],
      ['uselibpqcompat=true&sslmode=require', {}, 'tls'],
    ])('with "%s" and %j is %s', async (query, env, outcome) => {
      const root = env.PGSSLROOTCERT && { PGSSLROOTCERT: file(env.PGSSLROOTCERT) };
      expect(outcomeOf(await ours(urlOf('postgres', query), { ...env, ...root }))).toBe(outcome);
    });

    test.each([
      ['tls', 'allow'],
      ['tls', 'prefer'],
      ['plain', 'prefer'],
    ])('names a wrong password, whichever way is open: %s, %s', async (database, mode) => {
      const url = urlOf(database, `sslmode=${mode}`).replace(server.password, 'wrong');
      expect((await ours(url)).message).toMatch(/password authentication failed/);
    });

    describe('and a password file', () => {
      const url = () => `postgres://o%3Add@127.0.0.1:${server.port}/tls?sslmode=require`;
      const PASSWORD = String.raw`a\:b\\c é`;
      beforeAll(() => server.administer(String.raw`CREATE ROLE "o:dd" LOGIN PASSWORD 'a:b\c é'`));
      function envWith(text, mode = 0o600) {
        const PGPASSFILE = join(temporaryFolder(), 'pgpass');
        writeFileSync(PGPASSFILE, text);
        chmodSync(PGPASSFILE, mode);
        return { PGPASSFILE };
      }

      test('takes the first line that matches', async () => {
        const lines = [
          '#*:*:*:*:wrong',
          '*:1:*:*:wrong',
          String.raw`\*:*:*:*:wrong`,
          '*:*:*:wrong',
          String.raw`127.0.0.1:${server.port}:tls:o\:dd:${PASSWORD}`,
          '*:*:*:*:wrong',
        ];
        expect(await ours(url(), envWith(lines.join('\r\n')))).toBe('tls');
      });

      test('says why it gave no password', async () => {
        const reasonWith = async (env) => (await ours(url(), env)).message;
        expect(await reasonWith(envWith(`*:*:*:*:${PASSWORD}`, 0o644))).toMatch(/chmod 600/);
        expect(await reasonWith(envWith('*:*:other:*:x'))).toMatch(/has none for this/);
        expect(await reasonWith({ PGPASSFILE: file('absent') })).toMatch(/none in the URL/);
      });

      test('prints no warning', () => {
        const program = `import { connect } from '${new URL('../dist/connection.js', import.meta.url)}';
          console.log((await connect(process.argv[1]).sql('SELECT 1')).length);`;
        const child = spawnSync(process.execPath, ['--input-type=module', '-e', program, url()], {
          env: envWith(`*:*:*:*:${PASSWORD}`),
          encoding: 'utf8',
        });
        expect(child).toMatchObject({ status: 0, stdout: '1\n', stderr: '' });
      });
    });
  });
});
