/** Hands tasks to workers, two at a time, so that a large one doesn't hold up the rest. */
import type { Order, Report, Task } from './messages.ts';
import { startWorker } from './start-worker.ts';
// oxlint-disable-next-line import/default -- Vite gives the bundled worker's address
import script from './worker.ts?worker&url';

interface Submission {
  readonly order: Order;
  readonly onReport: (report: Report) => void;
}

const WORKERS = 2;
const CRASH =
  'The reader stopped. It may have run out of memory, or the page was not fully loaded.';

const waiting = new Set<Submission>();
const running = new Map<Submission, Worker>();
const idle: Worker[] = [];

function end(submission: Submission, isWorkerSound: boolean) {
  const worker = running.get(submission);
  waiting.delete(submission);
  running.delete(submission);
  if (worker) worker.onmessage = worker.onerror = null;
  if (worker && isWorkerSound) idle.push(worker);
  else worker?.terminate();
  // Later, so that cancelling a whole list starts none of its files.
  queueMicrotask(startWaiting);
}

function startWaiting() {
  while (waiting.size > 0 && running.size < WORKERS) {
    // A visitor who asks for something shouldn't wait for a folder to be read.
    const submissions = [...waiting];
    const submission = submissions.find(({ order }) => order.task !== 'read') ?? submissions[0]!;
    const worker = idle.pop() ?? startWorker(script);
    waiting.delete(submission);
    running.set(submission, worker);
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      if ('result' in data) end(submission, !('damage' in data.result));
      if ('failure' in data) end(submission, false);
      submission.onReport(data);
    };
    worker.onerror = () => {
      end(submission, false);
      submission.onReport({ failure: CRASH });
    };
    worker.postMessage(submission.order);
    submission.onReport({ step: { phase: 'bytes', percent: 0 } });
  }
}

/** Gives the function that cancels. It ends the worker, which stops even a decoder in mid-call. */
export function submit<T extends Task>(
  order: Order<T> & { task: T },
  onReport: (report: Report<T>) => void,
): () => void {
  const submission = { order, onReport } as Submission;
  waiting.add(submission);
  queueMicrotask(startWaiting);
  return () => end(submission, false);
}
