/** A bounded load on a server of our own, on loopback. */
import assert from 'node:assert/strict';
import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { basename, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { BIN, iscc, timed } from '../measure.js';
import { watchMemory } from '../memory.js';
import { mixedFolder } from '../mixed-folder.js';

const CLIENTS = 200;
const FILES = 2000;
const ROUNDS = 5;

const agent = new Agent({ keepAlive: true, maxFreeSockets: CLIENTS });

async function upload(url, { name, bytes }) {
  const headers = { 'x-upload-filename': btoa(name) };
  const sent = request(`${url}/api/v1/iscc`, { method: 'POST', agent, headers }).end(bytes);
  const [response] = await once(sent, 'response');
  return { response, body: await json(response) };
}

/** Each file gets its right code, after as many 503s as it takes. Gives the number of those. */
async function uploadAll(url, files, onDone) {
  const waiting = files.values();
  let refused = 0;
  async function client() {
    for (const file of waiting) {
      let { response, body } = await upload(url, file);
      for (; response.statusCode === 503; refused++) {
        await setTimeout(1000 * Number(response.headers['retry-after']));
        ({ response, body } = await upload(url, file));
      }
      assert.deepEqual([response.statusCode, body.iscc], [201, file.code]);
      onDone();
    }
  }
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return refused;
}

export default async function* (scratch) {
  const folder = join(scratch, 'uploads');
  await mixedFolder(folder, FILES);
  const command = () => timed(() => iscc('--json', '--byte-offsets', folder));
  const before = await command();
  const files = before.result.split('\n').map((line) => {
    const { path, iscc: code } = JSON.parse(line);
    return { name: basename(path), bytes: readFileSync(path), code };
  });

  // Linux shares the cores out by session. In this one, both would queue behind the 200 clients.
  const server = spawn(process.execPath, [BIN, 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'ignore'],
    detached: true,
  });
  const [url] = /http\S+/.exec(String(await once(server.stdout, 'data')));
  const watcher = fork(new URL('../health-watch.js', import.meta.url), [url], { detached: true });
  const stopBoth = () => [watcher, server].map((child) => child.kill());
  process.once('SIGINT', () => process.exit(stopBoth() && 130));
  const watchServer = () => watchMemory(server.pid, 500);
  const watches = [watchServer()];
  const peaks = [];
  let done = 0;
  /** The memory is noted round by round, and the clients go on meanwhile. */
  function onDone() {
    if (++done % FILES > 0) return;
    peaks.push(watches.at(-1).then((stop) => stop()));
    if (peaks.length < ROUNDS) watches.push(watchServer());
  }
  let load, megabytes, health;
  try {
    load = await timed(() => uploadAll(url, Array(ROUNDS).fill(files).flat(), onDone));
    megabytes = (await Promise.all(peaks)).map(Math.round);
    watcher.send('times');
    [health] = await once(watcher, 'message');
  } finally {
    stopBoth();
    agent.destroy();
  }
  await once(server, 'exit');
  const after = await command();

  const [ours, theirs] = [
    (ROUNDS * FILES) / load.seconds,
    (2 * FILES) / (before.seconds + after.seconds),
  ];
  yield [
    `\`iscc serve\`, ${ROUNDS * FILES} uploads by ${CLIENTS} clients`,
    `${Math.round(ours)} files/s, and ${load.result} answers of 503`,
    `the command: ${Math.round(theirs)} files/s`,
    `${Math.round((100 * ours) / theirs)}%`,
  ];
  yield [
    `Its peak memory in each ${FILES}, with the workers`,
    `${megabytes.join(', ')} MB`,
    '',
    '',
  ];
  health.sort((a, b) => a - b);
  const at = (share) => `${health[Math.floor(share * (health.length - 1))].toFixed(1)} ms`;
  yield [
    `\`/health\` meanwhile, ${health.length} times`,
    `at most ${at(1)}`,
    `median ${at(0.5)}, 99% within ${at(0.99)}`,
    '',
  ];
}
