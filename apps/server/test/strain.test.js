/** Large, slow and dropped uploads, a full queue, a crash and the end. */
import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { createPool } from '@iscc-kit/batch';
import { temporaryFolder } from '@iscc-kit/testing';
import { begin, formOf, nameHeader, refusal, useServers } from './client.js';

/** A file's text is what to do: crash, complain, or wait at a folder's gate. */
const PLUGIN = `
import { existsSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
export default {
  kind: 'extractor', name: 'orders', contract: 1, mediaTypes: ['x/order'], extensions: { order: 'x/order' },
  async extract(file) {
    const order = new TextDecoder().decode(file.head);
    if (order === 'crash') process.kill(process.pid, 'SIGSEGV');
    if (order === 'throw') throw new Error('no ' + import.meta.url);
    if (order === 'warn') return { warnings: [{ code: 'NO_CONTENT', message: 'No text/plain at ' + await file.localPath() }] };
    writeFileSync(order + '/reached', '');
    while (!existsSync(order + '/open')) await setTimeout(10);
    return { content: { mode: 'text', text: 'Hello World' } };
  },
};`;

const scratch = temporaryFolder();
const plugins = [join(temporaryFolder({ 'orders.mjs': PLUGIN }), 'orders.mjs')];
const { TMPDIR } = process.env;
let pool;
beforeAll(async () => {
  pool = await createPool({ jobs: 1, queue: 1, plugins });
  // The pool makes its folder on first use.
  process.env.TMPDIR = scratch;
  await pool.identify(Buffer.from('x'));
  if (TMPDIR === undefined) delete process.env.TMPDIR;
  else process.env.TMPDIR = TMPDIR;
});
afterAll(() => pool.close());
const start = useServers();

async function until(isTrue) {
  while (!isTrue()) await setTimeout(10);
}

const copies = () =>
  readdirSync(join(scratch, readdirSync(scratch)[0])).filter((name) => name.endsWith('input'));
const PIECE = Buffer.alloc(100_000, 'a');
const post = ({ url }, headers) =>
  begin(url, '/api/v1/iscc', { method: 'POST', headers: { ...nameHeader('a.txt'), ...headers } });

/** Starts an upload that keeps the worker until it is released. */
async function hold(server) {
  const gate = temporaryFolder();
  const { outgoing, answer } = post(server, nameHeader('a.order'));
  outgoing.end(gate);
  await until(() => existsSync(join(gate, 'reached')));
  return { outgoing, answer, release: () => writeFileSync(join(gate, 'open'), '') };
}

describe('the size limit', () => {
  const TOO_LARGE = refusal(413, 'LIMIT_EXCEEDED', /100000 bytes/);

  test('holds to the byte, whether the size is stated, not stated or that of a form', async () => {
    const server = await start({ pool, uploadBytes: PIECE.length });
    for (const [body, expected] of [
      [PIECE, { status: 201 }],
      [Buffer.concat([PIECE, Buffer.of(1)]), TOO_LARGE],
      [Buffer.alloc(30_000_000), TOO_LARGE],
    ]) {
      const form = await formOf([['file', new File([body], 'a.txt')]]);
      const chunked = { 'transfer-encoding': 'chunked', connection: 'keep-alive' };
      expect(await server.upload('a.txt', body, '', { connection: 'keep-alive' })).toMatchObject(
        expected,
      );
      expect(await server.upload('a.txt', body, '', chunked)).toMatchObject(expected);
      expect(
        await server.upload('a.txt', form.body, '', { ...form.headers, ...chunked }),
      ).toMatchObject(expected);
    }
    expect(copies()).toEqual([]);
  });

  test('a client that asks first is told to go on only if its upload may come', async () => {
    const server = await start({ pool, uploadBytes: PIECE.length });
    const asked = [];
    const ask = (length) => {
      const { outgoing, answer } = post(server, {
        expect: '100-continue',
        'content-length': length,
      });
      outgoing.on('continue', () => asked.push(length) && outgoing.end(PIECE));
      return answer;
    };
    expect([await ask(PIECE.length + 1), await ask(PIECE.length)]).toMatchObject([
      TOO_LARGE,
      { status: 201 },
    ]);
    expect(asked).toEqual([PIECE.length]);
  });

  test.each(['close', 'keep-alive'])(
    'a client that reads only once it has sent all gets its answer (%s)',
    async (connection) => {
      const { url } = await start({ pool, uploadBytes: PIECE.length });
      const socket = connect(new URL(url).port, '127.0.0.1').pause();
      const body = Buffer.alloc(30_000_000);
      socket.write(
        `POST /api/v1/iscc HTTP/1.1\r\nhost: localhost\r\nconnection: ${connection}\r\ncontent-length: ${body.length}\r\n\r\n`,
      );
      await new Promise((resolve, reject) =>
        socket.on('error', reject).write(body, (error) => (error ? reject(error) : resolve())),
      );
      expect(String((await once(socket.resume(), 'data'))[0])).toMatch(/^HTTP\/1.1 413/);
      socket.destroy();
    },
  );
});

test('a full queue answers 503 with Retry-After, and takes uploads again later', async () => {
  const server = await start({ pool });
  const held = await hold(server);
  const waiting = post(server);
  waiting.outgoing.end(PIECE);
  await until(() => copies().length === 1);
  expect(await server.upload('a.txt', PIECE)).toMatchObject({
    ...refusal(503, 'BUSY'),
    headers: { 'retry-after': '1' },
  });
  expect((await server.call('/health')).status).toBe(200);
  held.release();
  expect(await Promise.all([held.answer, waiting.answer])).toMatchObject([
    { status: 201 },
    { status: 201 },
  ]);
  expect((await server.upload('a.txt', PIECE)).status).toBe(201);
});

test.each(['raw', 'form'])(
  'a stalled or dropped upload leaves nothing behind (%s)',
  async (kind) => {
    const form =
      kind === 'form' ? await formOf([['file', new File([PIECE, PIECE], 'a.txt')]]) : undefined;
    const faults = [];
    const onError = (error) => faults.push(error);
    const startOn = (server) => {
      const upload = post(server, form?.headers);
      upload.outgoing.write(form?.body.subarray(0, PIECE.length) ?? PIECE);
      return upload;
    };
    const stalled = startOn(await start({ pool, onError, patienceSeconds: 0.3 }));
    expect(await stalled.answer).toMatchObject(refusal(408, 'ABORTED', /too slow/));
    expect(copies()).toEqual([]);

    const dropped = startOn(await start({ pool, onError }));
    await until(() => copies().length === 1);
    dropped.outgoing.destroy();
    await expect(dropped.answer).rejects.toThrow('socket hang up');
    await until(() => copies().length === 0);
    expect(faults).toEqual([]);
  },
);

test('a client that trickles, or never ends its headers, is cut off', async () => {
  const server = await start({ pool, patienceSeconds: 0.3 });
  const { outgoing, answer } = post(server);
  const trickle = setInterval(() => outgoing.write('a'), 20);
  expect(await answer.finally(() => clearInterval(trickle))).toMatchObject(refusal(408, 'ABORTED'));
  const socket = connect(new URL(server.url).port, '127.0.0.1');
  socket.write('GET /health HTTP/1.1\r\n');
  expect(await text(socket)).toMatch(/^HTTP\/1.1 408 [^]*"code":"ABORTED"/);
});

test('a client that goes while its file is read frees the worker', async () => {
  const server = await start({ pool });
  const { outgoing, answer } = await hold(server);
  outgoing.destroy();
  await expect(answer).rejects.toThrow('socket hang up');
  expect((await server.upload('a.txt', 'x')).status).toBe(201);
});

test("a crash costs one request, and the server's paths show only with the token", async () => {
  const faults = [];
  const server = await start({ pool, onError: ({ message }) => faults.push(message) });
  const answers = await Promise.all([
    server.upload('a.order', 'crash'),
    server.upload('a.txt', 'x'),
  ]);
  expect(answers).toMatchObject([refusal(422, 'PLUGIN_FAILED', /crashed/), { status: 201 }]);
  expect((await server.upload('a.order', 'warn')).body.warnings[0].message).toBe(
    'No text/plain at …',
  );
  expect((await server.upload('a.order', 'throw')).body.message).not.toContain('orders.mjs');
  expect(faults).toEqual([
    expect.stringContaining('SIGSEGV'),
    expect.stringContaining('orders.mjs'),
  ]);

  const guarded = await start({ pool, token: 't' });
  expect(
    (await guarded.upload('a.order', 'throw', '', { authorization: 'Bearer t' })).body.message,
  ).toContain('orders.mjs');
});

test('closing finishes what is read or uploaded, and waits for no idle client', async () => {
  const server = await start({ pool });
  const held = await hold(server);
  const uploading = post(server);
  uploading.outgoing.write(PIECE);
  const idle = connect(new URL(server.url).port, '127.0.0.1').on('error', () => {});
  idle.write('GET /hea');
  await until(() => copies().length === 1);

  const closed = server.close();
  await setTimeout(50);
  await expect(server.call('/health')).rejects.toThrow('ECONNREFUSED');
  held.release();
  uploading.outgoing.end(PIECE);
  expect(await Promise.all([held.answer, uploading.answer])).toMatchObject([
    { status: 201 },
    { body: { filesize: 2 * PIECE.length } },
  ]);
  await closed;
});
