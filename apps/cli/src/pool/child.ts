/** A process that works off tasks. Its arguments are the plugins to load. */
import { messageOf } from '@iscc-kit/codec/check';
import { loadKit } from '../kit.ts';
import { failed, runTask, type Report, type Task } from './task.ts';

const REPORT_MILLISECONDS = 100;

const send = (report: Report) => process.send?.(report, () => {});
const loading = loadKit(process.argv.slice(2));

async function work(task: Task): Promise<void> {
  let lastReport = Date.now();
  const outcome = await runTask(await loading, task, (progress) => {
    if (Date.now() - lastReport < REPORT_MILLISECONDS) return;
    lastReport = Date.now();
    send({ progress });
  });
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
