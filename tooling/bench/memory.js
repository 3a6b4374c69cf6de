/** The peak memory of a process together with its children, as a process of its own samples it. */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const SELF = fileURLToPath(import.meta.url);

/** Gives the function that stops watching, and gives the megabytes. */
export async function watchMemory(pid, everyMilliseconds = 20) {
  const watcher = fork(SELF, [pid, everyMilliseconds].map(String), { execArgv: [] });
  await once(watcher, 'message');
  return async () => {
    watcher.send('stop');
    return (await once(watcher, 'message'))[0];
  };
}

function kilobytesOf(pid) {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    return children
      .filter((child) => Number(child) !== process.pid)
      .reduce((sum, child) => sum + kilobytesOf(child), own);
  } catch {
    // It has just ended.
    return 0;
  }
}

if (process.argv[1] === SELF) {
  let peak = 0;
  setInterval(() => (peak = Math.max(peak, kilobytesOf(process.argv[2]))), Number(process.argv[3]));
  process.on('message', () => process.send((peak * 1024) / 1e6, () => process.exit()));
  process.send('ready');
}
