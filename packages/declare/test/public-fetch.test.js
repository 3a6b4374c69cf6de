import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { createPublicFetch } from '@iscc-kit/declare/node';
import { describeWith, temporaryFolder } from '@iscc-kit/testing';
import { isPublic } from '../dist/node/public-fetch.js';

test('only the addresses that anyone can reach are public', () => {
  const hidden =
    '0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 169.254.1.1 172.16.0.1 192.168.1.1 198.18.0.1 224.0.0.1 255.255.255.255';
  const hidden6 =
    ':: ::1 ::ffff:10.0.0.1 ::7f00:1 64:ff9b::a00:1 2002:a00:1:: 2001:db8::1 fc00::1 fe80::1 fec0::1 ff02::1';
  expect(`${hidden} ${hidden6}`.split(' ').filter(isPublic)).toEqual([]);
  expect(['11.0.0.1', '::ffff:11.0.0.1', '2a00::1'].map(isPublic)).toEqual([true, true, true]);
});

describeWith('openssl', 'on loopback', () => {
  const ROUTES = {
    '/did.json': (response) => response.end('{"id":1}'),
    '/moved': (response) => response.writeHead(302, { location: '/did.json' }).end(),
    '/large': (response) => response.end(Buffer.alloc(2 ** 20, ' ')),
    '/stalled': (response) => response.write('{'),
  };
  let server, ca, connections;
  const resolver = async () => ['127.0.0.1'];
  const urlOf = (path, host = 'did.test') =>
    new URL(`https://${host}:${server.address().port}${path}`);

  beforeAll(async () => {
    const cwd = temporaryFolder();
    const request =
      'req -x509 -newkey ed25519 -nodes -subj /CN=did.test -addext subjectAltName=DNS:did.test -keyout key -out cert';
    execFileSync('openssl', request.split(' '), { cwd, stdio: 'pipe' });
    ca = readFileSync(join(cwd, 'cert'), 'utf8');
    server = createServer({ cert: ca, key: readFileSync(join(cwd, 'key')) }, ({ url }, response) =>
      ROUTES[url](response),
    );
    await once(server.on('connection', () => connections++).listen(0, '127.0.0.1'), 'listening');
  });
  beforeEach(() => void (connections = 0));
  afterAll(() => once(server.close(), 'close'));

  test('no connection is made to an address that is not public, nor without TLS', async () => {
    const fetchJson = createPublicFetch({ resolver, ca });
    for (const host of ['did.test', '127.0.0.1', '2130706433', '[::ffff:127.0.0.1]'])
      await expect(fetchJson(urlOf('/did.json', host))).rejects.toThrow(/not public/);
    const mixed = {
      resolver: async () => ['127.0.0.1', '127.0.0.2'],
      isAllowed: (one) => one === '127.0.0.1',
      ca,
    };
    await expect(createPublicFetch(mixed)(urlOf('/did.json'))).rejects.toThrow(/not public/);
    await expect(fetchJson(new URL(urlOf('/').href.replace('https', 'http')))).rejects.toThrow(
      /only https/,
    );
    expect(connections).toBe(0);
  });

  test('an allowed address is resolved once, and held to its name and the limits', async () => {
    let lookUps = 0;
    const counting = () => resolver(lookUps++);
    const fetchJson = createPublicFetch({
      resolver: counting,
      isAllowed: () => true,
      ca,
      seconds: 2,
    });
    expect([
      await fetchJson(urlOf('/did.json')),
      await fetchJson(urlOf('/did.json')),
      lookUps,
    ]).toEqual([{ id: 1 }, { id: 1 }, 1]);
    await expect(fetchJson(urlOf('/did.json', 'other.test'))).rejects.toThrow(/altnames/);
    await expect(fetchJson(urlOf('/moved'))).rejects.toThrow(/no redirect/);
    await expect(fetchJson(urlOf('/large'))).rejects.toThrow(/over 262144 bytes/);
    await expect(fetchJson(urlOf('/stalled'))).rejects.toThrow(/aborted/);
  });
});
