/** Hands files to workers, two at a time, so that a large one doesn't hold up the rest. */
import type { Order, Report } from './messages.ts';
import { startWorker } from './start-worker.ts';
// oxlint-disable-next-line import/default -- Vite gives the bundled worker's address
import script from './worker.ts?worker&url';

interface Job {
  readonly order: Order;
  readonly onReport: (report: Report) => void;
}

const WORKERS = 2;
const CRASH =
  'The reader stopped. It may have run out of memory, or the page was not fully loaded.';

const waiting = new Set<Job>();
const running = new Map<Job, Worker>();
const idle: Worker[] = [];

function end(job: Job, isWorkerSound: boolean) {
  const worker = running.get(job);
  waiting.delete(job);
  running.delete(job);
  if (worker) worker.onmessage = worker.onerror = null;
  if (worker && isWorkerSound) idle.push(worker);
  else worker?.terminate();
  // Later, so that cancelling a whole list starts none of its files.
  queueMicrotask(startWaiting);
}

function startWaiting() {
  for (const job of waiting) {
    if (running.size === WORKERS) return;
    const worker = idle.pop() ?? startWorker(script);
    waiting.delete(job);
    running.set(job, worker);
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      if ('reading' in data) end(job, data.reading.damage === undefined);
      if ('failure' in data) end(job, false);
      job.onReport(data);
    };
    worker.onerror = () => {
      end(job, false);
      job.onReport({ failure: CRASH });
    };
    worker.postMessage(job.order);
    job.onReport({ progress: 0 });
  }
}

/** Gives the function that cancels. It ends the worker, which stops even a decoder in mid-call. */
export function submit(order: Order, onReport: Job['onReport']): () => void {
  const job = { order, onReport };
  waiting.add(job);
  queueMicrotask(startWaiting);
  return () => end(job, false);
}
