/** An extractor that does what its file says, and gives the number of its process as the title. */
import { existsSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

const ACTIONS = {
  pass() {},
  segfault: () => process.kill(process.pid, 'SIGSEGV'),
  // It holds the thread as a loop would, and leaves the core to other tests.
  spin: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0),
  stray: () =>
    setTimeout(1)
      .then(() => process.nextTick(() => JSON.parse('')))
      .then(() => setTimeout(60_000)),
  chatter() {
    console.log('noise');
    console.error('noise');
  },
  /** Says that it has begun, and waits to be let go. */
  async hold(file, path) {
    await file.localPath();
    writeFileSync(`${path}.begun`, '');
    while (!existsSync(path)) await setTimeout(10);
  },
};

export default {
  kind: 'extractor',
  name: 'unruly',
  contract: 1,
  mediaTypes: ['x/unruly'],
  sniff: ({ head }) => (head[0] === '!'.charCodeAt(0) ? 'x/unruly' : undefined),
  async extract(file) {
    const [action, path] = Buffer.from(file.head).toString().slice(1).split('\n');
    await ACTIONS[action](file, path);
    return { content: { mode: 'text', text: 'Hello' }, metadata: { name: String(process.pid) } };
  },
};
