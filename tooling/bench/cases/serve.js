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
/** After these, the clients run out of files one by one, and the rest mostly wait to try again. */
const TIMED = FILES - CLIENTS;

const agent = new Agent({ keepAlive: true, maxFreeSockets: CLIENTS });

async function upload(url, { name, bytes }) {
  const headers = { 'x-upload-filename': btoa(name) };
  const sent = request(`${url}/api/v1/iscc`, { method: 'POST', agent, headers }).end(bytes);
  const [response] = await once(sent, 'response');
  return { response, body: await json(response) };
}

/** Each file gets its right code, after as many 503s as it takes. */
async function uploadAll(url, files) {
  const waiting = files.values();
  const start = performance.now();
  const ends = [];
  let refused = 0;
  async function client() {
    for (const file of waiting) {
      let { response, body } = await upload(url, file);
      for (; response.statusCode === 503; refused++) {
        await setTimeout(1000 * Number(response.headers['retry-after']));
        ({ response, body } = await upload(url, file));
      }
      assert.deepEqual([response.statusCode, body.iscc], [201, file.code]);
      ends.push(performance.now());
    }
  }
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return { refused, seconds: (ends[TIMED - 1] - start) / 1000 };
}

/** Linux shares the cores out by session. In this one, a process would queue behind the 200 clients. */
const APART = { detached: true };

async function watchedLoad(server, url, files) {
  const watcher = fork(new URL('../health-watch.js', import.meta.url), [url], APART);
  try {
    const stop = await watchMemory(server.pid, 500);
    const load = await uploadAll(url, files);
    watcher.send('times');
    const [health] = await once(watcher, 'message');
    return { ...load, health, megabytes: await stop() };
  } finally {
    watcher.kill();
  }
}

export default async function* (scratch) {
  const folder = join(scratch, 'uploads');
  await mixedFolder(folder, FILES);
  const command = () => iscc('--json', '--byte-offsets', folder);
  const files = command()
    .split('\n')
    .map((line) => {
      const { path, iscc: code } = JSON.parse(line);
      return { name: basename(path), bytes: readFileSync(path), code };
    });

  const server = spawn(process.execPath, [BIN, 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'ignore'],
    ...APART,
  });
  const [url] = /http\S+/.exec(String(await once(server.stdout, 'data')));
  process.once('SIGINT', () => process.exit(server.kill() && 130));
  const rounds = [];
  try {
    // They take turns, so that a slow spell of the machine hits both.
    for (let round = 0; round < ROUNDS; round++) {
      const load = await watchedLoad(server, url, files);
      rounds.push({ ...load, commandSeconds: (await timed(command)).seconds });
    }
  } finally {
    server.kill();
    agent.destroy();
  }
  await once(server, 'exit');

  const total = (key) => rounds.reduce((sum, round) => sum + round[key], 0);
  const ours = (ROUNDS * TIMED) / total('seconds');
  const theirs = (ROUNDS * FILES) / total('commandSeconds');
  yield [
    `\`iscc serve\`, ${ROUNDS * FILES} uploads by ${CLIENTS} clients`,
    `${Math.round(ours)} files/s, and ${total('refused')} answers of 503`,
    `the command: ${Math.round(theirs)} files/s`,
    `${Math.round((100 * ours) / theirs)}%`,
  ];
  const peaks = rounds.map(({ megabytes }) => Math.round(megabytes));
  yield [`Its peak memory in each ${FILES}, with the workers`, `${peaks.join(', ')} MB`, '', ''];
  const health = rounds.flatMap((round) => round.health).sort((a, b) => a - b);
  const at = (share) => `${health[Math.floor(share * (health.length - 1))].toFixed(1)} ms`;
  yield [
    `\`/health\` meanwhile, ${health.length} times`,
    `at most ${at(1)}`,
    `median ${at(0.5)}, 99% within ${at(0.99)}`,
    '',
  ];
}
