/** A process that works off tasks. Its arguments are the plugins to load. */
import { messageOf } from '@iscc-kit/codec/check';
import type { Progress } from 'iscc-kit';
import { loadKit } from '../kit.ts';
import { failed, runTask, type Report, type Task } from './task.ts';

const REPORT_MILLISECONDS = 200;

const send = (report: Report) => process.send?.(report, () => {});
const loading = loadKit(process.argv.slice(2));

async function work(task: Task): Promise<void> {
  let progress: Progress | undefined;
  const heartbeat = setInterval(() => send({ progress }), REPORT_MILLISECONDS);
  const outcome = await runTask(await loading, task, (latest) => (progress = latest));
  clearInterval(heartbeat);
  send({ outcome });
}

let current: Task | undefined;
process.on('message', (task: Task) => void work((current = task)));
process.on('disconnect', () => process.exit());

// After an error that nobody caught, a decoder's state is unknown: this process does no more work.
process.on('uncaughtException', (error) => {
  const path = current?.path ?? '';
  const message = `${path}: Reading it failed unexpectedly: ${messageOf(error)}`;
  const outcome = failed(path, { code: 'PLUGIN_FAILED', message });
  process.send?.({ outcome } satisfies Report, () => process.exit(1));
});
