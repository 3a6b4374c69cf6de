/** A process that asks a server for its health every 20 ms. To each message it answers with the milliseconds so far. */
import { once } from 'node:events';
import { get } from 'node:http';
import { setTimeout } from 'node:timers/promises';

const times = [];
process.on('message', () => process.send(times));
for (let isWarm = false; process.connected; isWarm = true) {
  const start = performance.now();
  const [response] = await once(get(`${process.argv[2]}/health`), 'response');
  await once(response.resume(), 'end');
  if (response.statusCode !== 200) throw new Error(`The health is ${response.statusCode}.`);
  if (isWarm) times.push(performance.now() - start);
  await setTimeout(20);
}
