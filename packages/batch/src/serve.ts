/** The work of a worker process. Its arguments are the plugins to load. */
import { rmSync } from 'node:fs';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { isThirdParty, type Kit, type Plugin, type Progress } from 'iscc-kit';
import { loadKit } from './load-kit.ts';
import {
  FOLDER_VARIABLE,
  type Message,
  type OnOutcome,
  type Order,
  type Report,
} from './pool/messages.ts';
import { INSIDE_TASK, KIT_TASKS, type AnyTask } from './pool/task.ts';
import { BUNDLE_TASK } from './pool/bundles.ts';

const REPORT_MILLISECONDS = 200;

const send = (report: Report, then = () => {}) => process.send?.(report, then);

async function taskOf({ task, module }: Order, known: readonly AnyTask[]): Promise<AnyTask> {
  const found = known.find(({ name }) => name === task);
  if (found) return found;
  if (module) return ((await import(module)) as { default: AnyTask }).default;
  throw new IsccError(
    'INVALID_ARGUMENT',
    `The task ${task} needs a module, or a worker that has it.`,
  );
}

let textTaken = () => {};

/** Waits until the caller has taken it, so that a long text doesn't pile up. */
const onText = (text: string) =>
  new Promise<void>((resolve) => {
    textTaken = resolve;
    send({ text });
  });

const onOutcome: OnOutcome = (outcome) => new Promise<void>((sent) => send({ outcome }, sent));

async function answer(order: Order, loading: Promise<Kit>, known: readonly AnyTask[]) {
  let progress: Progress | undefined;
  const heartbeat = setInterval(() => send({ progress }), REPORT_MILLISECONDS);
  try {
    const [kit, task] = [await loading, await taskOf(order, known)];
    const options = {
      ...order.options,
      ...(order.wantsProgress && { onProgress: (latest: Progress) => (progress = latest) }),
      ...(order.wantsText && { onText }),
      ...(order.wantsOutcomes && { onOutcome }),
    };
    const { source, folder } = order;
    if (folder !== undefined && folder !== process.cwd()) process.chdir(folder);
    const opened = typeof source === 'object' && 'href' in source ? new URL(source.href) : source;
    const result = await task.run(kit, opened, options as never);
    return { result, progress, isDone: true };
  } catch (error) {
    if (!(error instanceof IsccError)) throw error;
    return { error: IsccError.from(error).toJSON() };
  } finally {
    clearInterval(heartbeat);
  }
}

/** A caller that a signal has ended can't remove its temporary files. */
function leave(): never {
  const folder = process.env[FOLDER_VARIABLE];
  if (folder) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  process.exit();
}

/**
 * Makes this process a worker of a pool. Only a bundled program calls it, in the script that it gives
 * `createPool` as `bundled.worker`, and with the same `plugins`.
 */
export function serve(
  bundled: { plugins?: readonly Plugin[]; tasks?: readonly AnyTask[] } = {},
): void {
  const names = process.argv.slice(2);
  const loading = loadKit(names, bundled.plugins);
  let suspects = '';
  loading.then(
    ({ plugins }) => {
      const others = plugins.filter(isThirdParty).map(({ name }) => name);
      if (others.length > 0) suspects = `, perhaps in the plugin ${others.join(' or ')}`;
    },
    // Each order gets this error.
    () => {},
  );
  const known = [...Object.values(KIT_TASKS), INSIDE_TASK, BUNDLE_TASK, ...(bundled.tasks ?? [])];

  let isBusy = false;
  // After an error that nobody caught, a decoder's state is unknown: this process does no more work.
  function crash(error: unknown) {
    if (!isBusy) process.exit(1);
    send({ crash: `Reading it failed unexpectedly${suspects}: ${messageOf(error)}` }, () =>
      process.exit(1),
    );
  }

  async function work(order: Order): Promise<void> {
    isBusy = true;
    // A decoder may block at once, and the pool must know that this order was taken.
    await new Promise<void>((resolve) => send({}, resolve));
    send(await answer(order, loading, known));
    isBusy = false;
  }

  process.on('message', (message: Message) => {
    if (message === 'text taken') textTaken();
    else work(message).catch(crash);
  });
  // Windows and systemd signal every process of a program. Whether its file is finished is for the pool to say.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
  process.on('disconnect', leave);
  process.on('uncaughtException', crash);
}
