import { createJobReader, eventOf } from '@iscc-kit/catalog';
import { isFolder } from '../arguments.ts';
import { withPool } from '../pool.ts';
import { stopOnSignals } from '../signals.ts';
import { inform, UsageError } from '../terminal.ts';
import { checkHasQueue, withQueue } from './queue.ts';
import { Report } from './report.ts';
import { run } from '../io.ts';

export interface WorkerFlags {
  catalog: string;
  root?: string[];
  jobs: number;
  takeover: number;
  untilEmpty?: boolean;
  plugin?: string[];
  json?: boolean;
}

function rootsOf({ root = [] }: WorkerFlags): string[] {
  if (root.length === 0)
    throw new UsageError('A worker reads only below its roots, so it needs --root DIR.');
  const wrong = root.find((path) => !isFolder(path));
  if (wrong !== undefined) throw new UsageError(`--root ${wrong}: There is no such folder.`);
  return root;
}

export async function work(flags: WorkerFlags): Promise<void> {
  const roots = rootsOf(flags);
  checkHasQueue(flags.catalog, 'A worker');
  const signal = stopOnSignals();
  signal.addEventListener('abort', () =>
    inform('Finishing the current files. Ctrl-C stops at once.'),
  );
  const report = new Report(flags.json);
  await withPool(flags, (pool) =>
    withQueue(flags.catalog, true, (queue) =>
      queue.work(createJobReader({ pool, roots, onPart: (event) => report.add(event) }), {
        concurrency: flags.jobs,
        takeoverSeconds: flags.takeover,
        untilEmpty: flags.untilEmpty,
        signal,
        onDone: ({ path }, item, earlier) => report.add(eventOf(path, item, earlier)),
        onNotice: inform,
      }),
    ),
  );
  report.end('This worker had no jobs.');
  // To a service manager, any other status would say that the stop went wrong.
  if (signal.aborted) run.status = 0;
}
