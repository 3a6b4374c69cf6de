/** `uploads.js FILE COUNT [JOBS]`: identifies COUNT streams at once, in a pool if JOBS is given. */
import { createReadStream } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { createPool } from '@iscc-kit/batch';
import { createIscc, findPlugins } from 'iscc-kit';
import { watchMemory } from './memory.js';

const [path, count, jobs] = process.argv.slice(2);
const kit = jobs
  ? await createPool({ jobs: Number(jobs) })
  : createIscc({ plugins: await findPlugins() });

const peak = await watchMemory(process.pid);
const delays = monitorEventLoopDelay({ resolution: 1 });
delays.enable();
const start = performance.now();
const records = await Promise.all(
  Array.from({ length: Number(count) }, () => kit.identify(createReadStream(path))),
);
const seconds = (performance.now() - start) / 1000;
delays.disable();
const megabytes = await peak();
await kit.close?.();
const codes = [...new Set(records.map(({ iscc }) => iscc))];
console.log(JSON.stringify({ codes, seconds, megabytes, stall: delays.max / 1e6 }));
