import { Report } from '../catalog/report.ts';
import { loadKit } from '../kit.ts';
import { realPath } from '../paths.ts';
import { Pool } from '../pool/pool.ts';
import { stopOnSignals } from '../signals.ts';
import { inform, UsageError } from '../terminal.ts';
import { isKind } from '../walk.ts';
import { checkHasQueue, withQueue } from './open.ts';
import { readJob } from './read-job.ts';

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
  const wrong = root.find((path) => !isKind(path, 'isDirectory'));
  if (wrong !== undefined) throw new UsageError(`--root ${wrong}: There is no such folder.`);
  return root.map(realPath);
}

export async function work(flags: WorkerFlags): Promise<void> {
  const roots = rootsOf(flags);
  checkHasQueue(flags.catalog, 'A worker');
  const signal = stopOnSignals();
  signal.addEventListener('abort', () =>
    inform('Finishing the current files. Ctrl-C stops at once.'),
  );
  const kit = await loadKit(flags.plugin);
  const pool = new Pool(flags.jobs, flags.plugin);
  const report = new Report(flags.json);
  try {
    await withQueue(flags.catalog, true, (queue) =>
      queue.work((job, earlier) => readJob({ kit, pool, roots }, job, earlier), {
        concurrency: flags.jobs,
        takeoverSeconds: flags.takeover,
        untilEmpty: flags.untilEmpty,
        signal,
        onDone: ({ path }, item, earlier) =>
          item
            ? report.addRead(item, !earlier || Boolean(earlier.error))
            : report.add('unchanged', { path }),
        onNotice: inform,
      }),
    );
  } finally {
    pool.close();
  }
  report.end('This worker had no jobs.');
  // To a service manager, any other status would say that the stop went wrong.
  if (signal.aborted) process.exitCode = 0;
}
