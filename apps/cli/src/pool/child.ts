/** A process that works off tasks. Its arguments are the plugins to load. */
import { messageOf } from '@iscc-kit/codec/check';
import type { Progress } from 'iscc-kit';
import { loadKit, thirdPartyOf } from '../kit.ts';
import { failed, runTask, type Report, type Task } from './task.ts';

const REPORT_MILLISECONDS = 200;

const send = (report: Report) => process.send?.(report, () => {});
const loading = loadKit(process.argv.slice(2));
let named: string[] = [];

async function work(task: Task): Promise<void> {
  let progress: Progress | undefined;
  const heartbeat = setInterval(() => send({ progress }), REPORT_MILLISECONDS);
  const kit = await loading;
  named = thirdPartyOf(kit).map(({ name }) => name);
  const outcome = await runTask(kit, task, (latest) => (progress = latest));
  clearInterval(heartbeat);
  send({ outcome });
}

let current: Task | undefined;
process.on('message', (task: Task) => void work((current = task)));
process.on('disconnect', () => process.exit());

// After an error that nobody caught, a decoder's state is unknown: this process does no more work.
process.on('uncaughtException', (error) => {
  const path = current?.path ?? '';
  const suspects = named.length > 0 ? `, perhaps in the plugin ${named.join(' or ')}` : '';
  const message = `${path}: Reading it failed unexpectedly${suspects}: ${messageOf(error)}`;
  const outcome = failed(path, { code: 'PLUGIN_FAILED', message });
  process.send?.({ outcome } satisfies Report, () => process.exit(1));
});
